#set page(paper: "a4", margin: 20mm, numbering: "1 / 1")
#set text(size: 10pt, font: "New Computer Modern")
#show math.equation.where(block: true): set align(left)
#show heading: set block(above: 1.3em, below: 0.9em)
#let grey(body) = text(fill: rgb("#4a4a4a"), body)
#let ok(body) = text(fill: rgb("#17632f"), weight: "bold", body)
#let fails(body) = text(fill: rgb("#b3261e"), weight: "bold", body)
#let note(body) = block(sticky: true, above: 1em, below: 0.7em, text(size: 9pt, grey(body)))
#let step(body, remark) = block(above: 0.9em, below: 0.9em, inset: (left: 1em), grid(columns: (1fr, auto), align: bottom, body, remark))
#let rows(sides, headings, ..cells) = text(size: 9.5pt, table(columns: sides.len(), align: sides, inset: (x: 0.55em, y: 0.4em),
  stroke: (x: none, y: 0.3pt + gray), table.header(..headings.map(strong)), ..cells))
#let failed(..cells) = cells.pos().map(cell => table.cell(fill: rgb("#fbe9e7"), cell))
#let member(target, name) = link(target, text(fill: rgb("#1f4e99"), name))
#let ratio(passed, part, limit) = box(width: 22mm, height: 6pt, fill: luma(230), {
  place(rect(width: part * 100%, height: 100%, fill: rgb(if passed { "#17632f" } else { "#b3261e" })))
  place(dx: limit * 100%, dy: -1.5pt, rect(width: 0.7pt, height: 9pt, fill: black)) })
#let polyline(colour, width, points) = for (start, end) in points.zip(points.slice(1)) {
  place(line(start: start, end: end, stroke: (paint: rgb(colour), thickness: width, cap: "round"))) }
#let spot(colour, x, y) = place(dx: x - 2pt, dy: y - 2pt, circle(radius: 2pt, fill: rgb(colour)))
#let word(side, x, y, body) = place(dx: x - (if side == left { 0pt } else if side == right { 200pt } else { 100pt }), dy: y - 2.7pt,
  box(width: 200pt, align(side, text(size: 8pt, body))))
#text(size: 17pt, weight: "bold", "Everything & more")

#grey[Project] #"<script>a & b</script> 5% of $x_1^2$ \\input{x} #let *b* _i_ `c` [d](e) \"q\" ~ -- | @r // ≤ µm²" #h(2em)
#grey[Author] #"1. Å" #h(2em)
#grey[Date] #"2026-12-20" #h(2em)
#grey[Checked] #box(line(length: 30mm, stroke: 0.4pt))

#fails("1 of 2 checks FAILS.")
#line(length: 100%, stroke: 0.5pt)
#pad(left: 1em, grid(columns: 3, align: (right, left, left), column-gutter: (0.28em, 2em), row-gutter: 0.75em,
$attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) $, $= 30 med class("normal", upright("MPa")) $, text(size: 9pt, grey("")),
$dot(V ) $, $= 2 med class("normal", upright("L/s")) $, text(size: 9pt, grey("")),
$attach(T , br: class("normal", upright("in")) ) $, $= 20 med class("normal", upright("°C")) $, text(size: 9pt, grey("")),
$class("normal", upright("grade")) $, $= class("normal", upright("S355_$J2%")) $, text(size: 9pt, grey("")),
))
#heading(level: 2, "Signs")
#step($ macron(x ) & = frac(abs(class("normal", -) 3 med class("normal", upright("mm")) ) , 2 med class("normal", upright("m")) ) = 0.0015 $, grey(""))
#step($ attach(σ , br: class("normal", upright("v")) ) & = sqrt(attach(attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) , tr: 2 ) + 3 dot.op attach(lr((0.4 dot.op attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) )) , tr: 2 ) ) = sqrt(attach(lr((30 med class("normal", upright("MPa")) )) , tr: 2 ) + 3 dot.op attach(lr((0.4 dot.op lr((30 med class("normal", upright("MPa")) )) )) , tr: 2 ) ) = 36.5 med class("normal", upright("MPa")) $, grey(""))
#step($ η & = class("normal", upright("ln")) lr((1 - macron(x ) )) dot.op class("normal", upright("exp")) lr((class("normal", -) macron(x ) )) dot.op class("normal", upright("sin")) lr((30 degree )) \
& = class("normal", upright("ln")) lr((1 - 0.0015 )) dot.op class("normal", upright("exp")) lr((class("normal", -) 0.0015 )) dot.op class("normal", upright("sin")) lr((30 degree )) = class("normal", -) 0.0007494 $, grey(""))
#step($ attach(I , br: class("normal", upright("y")) ) & = frac(lr((300 med class("normal", upright("mm")) )) dot.op attach(lr((500 med class("normal", upright("mm")) )) , tr: 3 ) , 12 ) = 3.125 times attach(10 , tr: 9 ) med attach(class("normal", upright("mm")) , tr: 4 ) $, grey(""))
#step($ attach(T , br: class("normal", upright("out")) ) & = attach(T , br: class("normal", upright("in")) ) + frac(40 med class("normal", upright("kW")) , dot(V ) dot.op lr((1000 med attach(class("normal", upright("kg/m")) , tr: 3 ) )) dot.op lr((4186 med class("normal", upright("J/(kg·K)")) )) ) \
& = 20 med class("normal", upright("°C")) + frac(40 med class("normal", upright("kW")) , lr((2 med class("normal", upright("L/s")) )) dot.op lr((1000 med attach(class("normal", upright("kg/m")) , tr: 3 ) )) dot.op lr((4186 med class("normal", upright("J/(kg·K)")) )) ) = 24.78 med class("normal", upright("°C")) $, grey(""))
#step($ Z & = class("normal", upright("Complex")) lr((3 \, thin class("normal", -) 4 )) dot.op class("normal", upright("Ω")) = lr((class("normal", upright("3-4i")) )) dot.op lr((1 med class("normal", upright("Ω")) )) = \( 3 - 4 class("normal", upright("i")) \) med class("normal", upright("Ω")) $, grey(""))
#step($ U & = Z dot.op lr((2 med class("normal", upright("A")) )) = lr((\( 3 - 4 class("normal", upright("i")) \) med class("normal", upright("Ω")) )) dot.op lr((2 med class("normal", upright("A")) )) = \( 6 - 8 class("normal", upright("i")) \) med class("normal", upright("V")) $, grey(""))
#step($ K & = class("normal", upright("Matrix2")) lr((2 \, thin class("normal", -) 1 \, thin class("normal", -) 1 \, thin 2 )) dot.op lr((class("normal", upright("kN/m")) )) = mat(delim: "[", 2 , class("normal", -) 1 ; class("normal", -) 1 , 2 ) med class("normal", upright("kN/m")) $, grey(""))
#step($ u & = class("normal", upright("Vector2")) lr((1 \, thin 2 )) dot.op class("normal", upright("m")) = mat(delim: "[", 1 ; 2 ) med class("normal", upright("m")) $, grey(""))
#step($ F & = K dot.op u = lr((mat(delim: "[", 2 , class("normal", -) 1 ; class("normal", -) 1 , 2 ) med class("normal", upright("kN/m")) )) dot.op lr((mat(delim: "[", 1 ; 2 ) med class("normal", upright("m")) )) = mat(delim: "[", 0 ; 3 ) med class("normal", upright("kN")) $, grey(""))
#step($ class("normal", upright("count")) & = class("normal", mono(upright("[1, 2, 3].iter().filter(|n| **n % 2 == 1).count()"))) = 2 $, grey(""))
#heading(level: 2, "Flow")
#step($ class("normal", upright("case")) med & class("normal", upright("grade")) = class("normal", upright("S355_$J2%")) quad arrow.r quad class("normal", upright("otherwise")) $, grey(""))
#heading(level: 3, "Series")
#pad(left: 1em, grid(columns: 3, align: (right, left, left), column-gutter: (0.28em, 2em), row-gutter: 0.75em,
$x $, $= 0.0015 $, text(size: 9pt, grey("")),
$class("normal", upright("total")) $, $= 0 $, text(size: 9pt, grey("")),
))
#note(strong("Pass 1"))
#pad(left: 1em, grid(columns: 3, align: (right, left, left), column-gutter: (0.28em, 2em), row-gutter: 0.75em,
$n $, $= 1 $, text(size: 9pt, grey("")),
))
#step($ class("normal", upright("total")) & = class("normal", upright("total")) + frac(attach(lr((class("normal", -) x )) , tr: n ) , n ) = 0 + frac(attach(lr((class("normal", -) 0.0015 )) , tr: 1 ) , 1 ) = class("normal", -) 0.0015 $, grey(""))
#note(strong("Pass 2"))
#pad(left: 1em, grid(columns: 3, align: (right, left, left), column-gutter: (0.28em, 2em), row-gutter: 0.75em,
$n $, $= 2 $, text(size: 9pt, grey("")),
))
#step($ class("normal", upright("total")) & = class("normal", upright("total")) + frac(attach(lr((class("normal", -) x )) , tr: n ) , n ) = class("normal", -) 0.0015 + frac(attach(lr((class("normal", -) 0.0015 )) , tr: 2 ) , 2 ) = class("normal", -) 0.001499 $, grey(""))
#line(length: 20mm, stroke: 0.2pt)
#step($ class("normal", upright("factor")) & = class("normal", upright("series")) lr((macron(x ) )) + 1 = class("normal", -) 0.001499 + 1 = 0.9985 $, grey(""))
#note("A formula that is too long for a line")
#step($ attach(σ , br: class("normal", upright("long")) ) & = 1.35 dot.op attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) dot.op class("normal", upright("factor")) + 1.5 dot.op attach(σ , br: class("normal", upright("v")) ) dot.op η - 0.9 dot.op attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) dot.op macron(x ) + 1.05 dot.op attach(σ , br: class("normal", upright("v")) ) dot.op class("normal", upright("factor")) \
& wide zws - frac(lr((attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) - attach(σ , br: class("normal", upright("v")) ) )) dot.op lr((1 - η )) , 2 + class("normal", upright("factor")) ) + 0.75 dot.op sqrt(attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) dot.op attach(σ , br: class("normal", upright("v")) ) ) + 0.6 dot.op attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) dot.op η \
& = 1.35 dot.op lr((30 med class("normal", upright("MPa")) )) dot.op 0.9985 + 1.5 dot.op lr((36.5 med class("normal", upright("MPa")) )) dot.op lr((class("normal", -) 0.0007494 )) - 0.9 dot.op lr((30 med class("normal", upright("MPa")) )) dot.op 0.0015 \
& wide zws + 1.05 dot.op lr((36.5 med class("normal", upright("MPa")) )) dot.op 0.9985 - frac(lr((30 med class("normal", upright("MPa")) - 36.5 med class("normal", upright("MPa")) )) dot.op lr((1 - lr((class("normal", -) 0.0007494 )) )) , 2 + 0.9985 ) \
& wide zws + 0.75 dot.op sqrt(lr((30 med class("normal", upright("MPa")) )) dot.op lr((36.5 med class("normal", upright("MPa")) )) ) + 0.6 dot.op lr((30 med class("normal", upright("MPa")) )) dot.op lr((class("normal", -) 0.0007494 )) = 105.6 med class("normal", upright("MPa")) $, grey(""))
#heading(level: 2, "<script>a & b</script> 5% of $x_1^2$ \\input{x} #let *b* _i_ `c` [d](e) \"q\" ~ -- | @r // ≤ µm²")
#note("<script>a & b</script> 5% of $x_1^2$ \\input{x} #let *b* _i_ `c` [d](e) \"q\" ~ -- | @r // ≤ µm²")
#step($ & attach(σ , br: class("normal", upright("long")) ) <= attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) quad arrow.r quad 105.6 med class("normal", upright("MPa")) > 30 med class("normal", upright("MPa")) $, fails("3.520 FAILS"))
#step($ & attach(T , br: class("normal", upright("out")) ) > attach(T , br: class("normal", upright("in")) ) quad arrow.r quad 24.78 med class("normal", upright("°C")) > 20 med class("normal", upright("°C")) $, ok("OK"))
#heading(level: 2, "Summary of checks")
#rows((left, left, right, left, ), ("Check", "Requirement", "Ratio", "Result", ),
..failed("<script>a & b</script> 5% of $x_1^2$ \\input{x} #let *b* _i_ `c` [d](e) \"q\" ~ -- | @r // ≤ µm²: <script>a & b</script> 5% of $x_1^2$ \\input{x} #let *b* _i_ `c` [d](e) \"q\" ~ -- | @r // ≤ µm²", [$attach(σ , br: class("normal", upright("long")) ) <= attach(attach(f , tr: prime) , br: class("normal", upright("c")) ) $], "3.520", fails("FAILS"), ),
"<script>a & b</script> 5% of $x_1^2$ \\input{x} #let *b* _i_ `c` [d](e) \"q\" ~ -- | @r // ≤ µm²", [$attach(T , br: class("normal", upright("out")) ) > attach(T , br: class("normal", upright("in")) ) $], "", ok("OK"), 
)
