//! Writes a formula in any format, given the signs of that format.

mod measure;

pub(super) use measure::{lowered, superscript};

use super::brackets::Binding;
use super::formula::{Fence, Formula, Sign};
use super::site::Operator;
use super::site::{Mark, Symbol};
use std::prelude::rust_2024::*;

type Around = [&'static str; 2];
/// Before, between and after two parts.
type Joined = [&'static str; 3];
type Text = fn(&mut String, &str);

/// How one format writes each thing.
pub(super) struct Signs {
    /// `None` where everything stays on the line.
    pub(super) stacked: Option<Stacked>,
    pub(super) sign: fn(Sign) -> &'static str,
    pub(super) minus: &'static str,
    pub(super) brackets: Around,
    pub(super) fence: fn(Fence) -> Around,
    pub(super) square_root: Around,
    pub(super) subscript: Joined,
    pub(super) mark: fn(Mark) -> Around,
    pub(super) matrix: Around,
    /// Between cells, and between rows.
    pub(super) matrix_gaps: Around,
    pub(super) italic: Text,
    pub(super) upright: Text,
    pub(super) digits: Text,
    pub(super) code: Text,
}

pub(super) struct Stacked {
    pub(super) fraction: Joined,
    pub(super) power: Joined,
    /// With the degree first, unless `degree_is_last`.
    pub(super) root: Joined,
    pub(super) degree_is_last: bool,
    pub(super) times: &'static str,
    /// Brackets that grow with what they hold.
    pub(super) tall_brackets: Around,
}

pub(super) struct Writer<'a> {
    pub(super) out: &'a mut String,
    pub(super) signs: &'a Signs,
    /// Whether every quantity within a formula has brackets.
    pub(super) brackets_quantities: bool,
}

impl Writer<'_> {
    pub(super) fn write(&mut self, formula: &Formula) {
        let signs = self.signs;
        match formula {
            Formula::Symbol(symbol) => self.symbol(symbol),
            Formula::Pi => (signs.italic)(self.out, "π"),
            Formula::Measure(number, unit) => self.measure(number, unit),
            Formula::Matrix(rows) => self.around(signs.matrix, |writer| {
                for (row, cells) in rows.iter().enumerate() {
                    for (column, cell) in cells.iter().enumerate() {
                        writer.out.push_str(if column > 0 {
                            signs.matrix_gaps[0]
                        } else if row > 0 {
                            signs.matrix_gaps[1]
                        } else {
                            ""
                        });
                        writer.write(cell);
                    }
                }
            }),
            Formula::Words(text) => (signs.upright)(self.out, text),
            Formula::Code(code, _) => (signs.code)(self.out, code),
            Formula::Binary(operator, sides) => self.binary(*operator, &sides[0], &sides[1]),
            Formula::Negated(inner) => {
                self.out.push_str(signs.minus);
                let is_fraction = signs.stacked.is_some() && inner.binding() == Binding::Quotient;
                self.bracketed_if(inner.binding() < Binding::Power && !is_fraction, inner);
            }
            Formula::Power(parts) => self.power(&parts[0], &parts[1]),
            Formula::Root(parts) => self.root(&parts[0], &parts[1]),
            Formula::Function(name, arguments) => self.function(name, arguments),
            Formula::Fenced(fence, inner) => {
                self.around((signs.fence)(*fence), |writer| writer.bracketed_if(false, inner))
            }
            Formula::Row(parts) => parts.iter().for_each(|part| self.write(part)),
            Formula::Sign(sign) => self.sign(*sign),
        }
    }

    fn sign(&mut self, sign: Sign) {
        let word = match sign {
            Sign::Operator(Operator::And) => "and",
            Sign::Operator(Operator::Or) => "or",
            Sign::Operator(Operator::Rem) => "mod",
            _ => return self.out.push_str((self.signs.sign)(sign)),
        };
        // The format gives the space around a word.
        let space = (self.signs.sign)(sign);
        self.around([space, space], |writer| (writer.signs.upright)(writer.out, word));
    }

    fn around(&mut self, [before, after]: Around, inside: impl FnOnce(&mut Self)) {
        self.out.push_str(before);
        inside(self);
        self.out.push_str(after);
    }

    fn joined(
        &mut self,
        [before, between, after]: Joined,
        first: impl FnOnce(&mut Self),
        second: impl FnOnce(&mut Self),
    ) {
        self.around([before, between], first);
        self.around(["", after], second);
    }

    fn brackets<'f>(&self, inside: impl IntoIterator<Item = &'f Formula>) -> Around {
        let stacked = self.signs.stacked.as_ref().filter(|_| inside.into_iter().any(Formula::is_tall));
        stacked.map_or(self.signs.brackets, |stacked| stacked.tall_brackets)
    }

    fn bracketed_if(&mut self, needed: bool, formula: &Formula) {
        let is_quantity =
            matches!(formula, Formula::Measure(_, unit) if self.brackets_quantities && !unit.is_empty());
        self.around(if needed || is_quantity { self.brackets([formula]) } else { ["", ""] }, |writer| {
            writer.write(formula)
        });
    }

    fn binary(&mut self, operator: Operator, left: &Formula, right: &Formula) {
        match (&self.signs.stacked, operator, left) {
            // `a/b/c` is one fraction, not two storeys.
            (Some(_), Operator::Div, Formula::Binary(Operator::Div, sides))
                if !matches!(right, Formula::Binary(Operator::Div, _)) =>
            {
                self.binary(
                    operator,
                    &sides[0],
                    &Formula::binary(Operator::Mul, sides[1].clone(), right.clone()),
                );
            }
            (Some(stacked), Operator::Div, _) => {
                self.joined(stacked.fraction, |writer| writer.write(left), |writer| writer.write(right))
            }
            (stacked, ..) => {
                let is_relation =
                    !matches!(operator, Operator::Add | Operator::Sub | Operator::Mul | Operator::Div);
                for (side, is_right) in [(left, false), (right, true)] {
                    match side {
                        Formula::Measure(..) if is_relation => self.write(side),
                        _ => self
                            .bracketed_if(side.needs_brackets(operator, is_right, stacked.is_some()), side),
                    }
                    if !is_right {
                        self.sign(Sign::Operator(operator));
                    }
                }
            }
        }
    }

    fn power(&mut self, base: &Formula, exponent: &Formula) {
        const RATIOS: [&str; 7] = ["sin", "cos", "tan", "cot", "sinh", "cosh", "tanh"];
        if let (Formula::Function(name, arguments), Formula::Measure(power, _)) = (base, exponent)
            && RATIOS.contains(name)
            && power.bytes().all(|digit| digit.is_ascii_digit())
        {
            self.power(&Formula::Words((*name).into()), exponent);
            return if let [symbol @ Formula::Symbol(_)] = &arguments[..] {
                self.write(symbol)
            } else {
                self.arguments(arguments)
            };
        }
        let write_base = |writer: &mut Self| {
            writer.bracketed_if(base.binding() < Binding::Atom || matches!(base, Formula::Root(_)), base)
        };
        match (&self.signs.stacked, exponent) {
            // A fraction of two values is easier to read on the line up there.
            (Some(stacked), Formula::Binary(Operator::Div, sides))
                if sides.iter().all(|side| matches!(side, Formula::Measure(..) | Formula::Symbol(_))) =>
            {
                self.joined(stacked.power, write_base, |writer| {
                    writer.bracketed_if(sides[0].binding() < Binding::Atom, &sides[0]);
                    writer.sign(Sign::Operator(Operator::Div));
                    writer.bracketed_if(sides[1].binding() < Binding::Atom, &sides[1]);
                });
            }
            (Some(stacked), _) => self.joined(stacked.power, write_base, |writer| writer.write(exponent)),
            (None, _) => {
                write_base(self);
                match exponent {
                    Formula::Measure(number, unit) if unit.is_empty() && superscript(number).is_some() => {
                        self.out.extend(superscript(number))
                    }
                    _ => self.around(["^", ""], |writer| {
                        writer.bracketed_if(exponent.binding() < Binding::Atom, exponent)
                    }),
                }
            }
        }
    }

    fn root(&mut self, inner: &Formula, degree: &Formula) {
        let is = |text: &str| matches!(degree, Formula::Measure(number, _) if number == text);
        match &self.signs.stacked {
            _ if is("2") => self.around(self.signs.square_root, |writer| writer.write(inner)),
            Some(stacked) => {
                let (first, second) = if stacked.degree_is_last { (inner, degree) } else { (degree, inner) };
                self.joined(stacked.root, |writer| writer.write(first), |writer| writer.write(second));
            }
            None if is("3") => self.around(["∛(", ")"], |writer| writer.write(inner)),
            None => self.power(
                inner,
                &Formula::binary(Operator::Div, Formula::Measure("1".into(), String::new()), degree.clone()),
            ),
        }
    }

    fn function(&mut self, name: &str, arguments: &[Formula]) {
        (self.signs.upright)(self.out, name);
        self.arguments(arguments);
    }

    fn arguments(&mut self, arguments: &[Formula]) {
        self.around(self.brackets(arguments), |writer| {
            for (place, argument) in arguments.iter().enumerate() {
                if place > 0 {
                    writer.sign(Sign::Comma);
                }
                if arguments.len() > 1 {
                    writer.bracketed_if(false, argument)
                } else {
                    writer.write(argument)
                }
            }
        });
    }

    fn symbol(&mut self, symbol: &Symbol) {
        let signs = self.signs;
        let stem = |writer: &mut Self| {
            let text = if symbol.is_word { signs.upright } else { signs.italic };
            writer.around(symbol.mark.map_or(["", ""], signs.mark), |writer| text(writer.out, symbol.stem));
        };
        if symbol.subscript.is_empty() {
            return stem(self);
        }
        self.joined(signs.subscript, stem, |writer| (signs.upright)(writer.out, symbol.subscript));
    }
}
