//! What `#[calc]` has read of a function: its formulas, and what to add where.

use crate::Mistake;
use proc_macro2::{Ident, Punct, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::HashMap;
use syn::{Attribute, Expr};

/// A part of the function's syntax tree, which stays where it is between reading and expanding.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Address(usize);

impl Address {
    pub(super) fn of<T>(part: &T) -> Address {
        Address(std::ptr::from_ref(part).addr())
    }
}

#[derive(Default)]
pub(super) struct Model {
    /// Which of the parameters is the sheet, if one is.
    pub(super) sheet: Option<usize>,
    /// Whether a method is called on a whole literal.
    pub(super) has_whole_receiver: bool,
    /// Whether the body would mean something else in a closure.
    pub(super) stays_in_place: bool,
    /// Whether a `?` or a macro may return an error.
    pub(super) may_be_abandoned: bool,
    /// What follows the binding of each parameter.
    pub(super) parameters: Vec<Vec<Action>>,
    pub(super) freed_parameters: Vec<Ident>,
    pub(super) sites: Vec<Site>,
    pub(super) names: Vec<Name>,
    /// Each from the innermost to the outermost.
    pub(super) marks: HashMap<Address, Vec<Mark>>,
    pub(super) statements: HashMap<Address, Statement>,
    pub(super) blocks: HashMap<Address, Opening>,
    /// The arguments of those macro calls that have marks, each with the sign after it; and what follows them.
    pub(super) macros: HashMap<Address, (Arguments, TokenStream)>,
    pub(super) mistake: Option<Mistake>,
}

pub(super) type Arguments = Vec<(Expr, Option<Punct>)>;

/// A place in the code that gives a line on the sheet each time that it runs.
pub(super) struct Site {
    pub(super) kind: SiteKind,
    /// `None` for a value with no formula.
    pub(super) node: Option<Node>,
    pub(super) is_percent: bool,
    /// The slots of variables that cannot change, each with the site that saw its value.
    pub(super) copies: Vec<(usize, usize)>,
}

pub(super) enum SiteKind {
    Value { name: Node, has_note: bool, role: Role },
    Test { keyword: &'static str },
    Check,
    Case,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub(super) enum Role {
    Binding,
    Assignment,
    Result,
}

/// Where a value that is seen is kept.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub(super) site: usize,
    pub(super) index: usize,
}

impl Slot {
    /// That of a site's own value.
    pub(super) fn result(site: usize) -> Slot {
        Slot { site, index: 0 }
    }
}

/// A variable, a constant, a field or a function.
#[derive(PartialEq)]
pub(super) struct Name {
    /// The identifier alone.
    pub(super) word: String,
    /// With its path, or its `self.`.
    pub(super) in_full: String,
    pub(super) is_function: bool,
    pub(super) style: Style,
}

/// What `#[symbol]` and `#[percent]` ask for.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Style {
    pub(super) symbol: Option<String>,
    pub(super) is_percent: bool,
}

/// A formula, as `forallpeople::sheet::site::Node` describes it. A name is its place in [`Model::names`].
#[derive(Clone)]
pub(super) enum Node {
    Number(String),
    Variable(usize),
    Input(usize),
    Constant(usize),
    Argument,
    Code { text: String, is_loose: bool },
    Field(Box<Node>, usize),
    Index(Box<[Node; 2]>),
    Call(usize, Vec<Node>),
    Method(Box<[Node; 2]>),
    Seen(usize, Box<Node>),
    Binary(&'static str, Box<[Node; 2]>),
    Negated(Box<Node>),
    Not(Box<Node>),
    Cast { inner: Box<Node>, is_whole: bool, written: Box<Node> },
    Known { name: String, operands: Vec<Node>, written: Box<Node> },
    List(Vec<Node>),
    Each(usize, Box<Node>),
    Choice(usize, Vec<Node>),
    Written(String, Box<Node>),
}

/// What is put around an expression.
pub(super) enum Mark {
    /// Its value is seen on its way through.
    Value(Slot),
    /// It is a side of a comparison, which takes it by reference, and it is seen so.
    Borrowed(Slot),
    /// It follows a `-`, where the type that is expected is only a hint. A watcher would take it for more.
    Unexpecting,
    /// These are looked at just before it runs.
    After(Vec<Look>),
    /// A part of its value is looked at, as [`ROOT`].
    Within(Look),
    /// Its value ends the step of this site.
    Result { site: usize, form: Form },
    /// It is a part of a test or a check, with no `&&`, `||` or `!` of its own.
    Verdict(Slot),
    /// In a check, its size counts in the measure of noise.
    Gauged { part: Part, is_borrowed: bool },
    /// It is a comparison in a check, which passes over noise.
    Lenient { operator: &'static str, is_negated: bool },
    /// It is a call of `check`. That may be on the function's own sheet, whose frame is at hand.
    Check { site: usize, receiver: Receiver },
    /// It is `place += value` or one of its kin.
    Update { site: usize, value_is_first: bool },
    /// A loop that has no `break` of its own never ends but by a jump.
    Loop { may_end: bool },
    /// It is the test of a `while`.
    BetweenPasses,
    /// It is what the function returns.
    Returned,
    /// It has a variable of this name.
    Freeing(Ident),
    /// It is arithmetic, which must have the type that its `let` declares.
    Declared(Box<syn::Type>),
    /// It ends a branch, and these come first.
    Preceded(Vec<Action>),
    /// It has no value, and these come next.
    Followed(Vec<Action>),
    /// It is a term of a sum, whose values are seen at this site and then added to the list in that slot.
    Term { site: usize, list: Slot },
    /// It is made of whole literals where only floats can stand, and these take its place.
    Real(TokenStream),
    /// It is made of whole literals, and the type of what it meets tells whether they are floats.
    Meeting(Box<Meeting>),
    /// It meets whole literals and is no plain place, so it is worked out just before its operator, under this name.
    Lifted(Taken, Ident),
    /// It is that operator.
    Lifting,
    /// A method with whole arguments is called on it.
    Receiver,
}

pub(super) struct Meeting {
    pub(super) operation: String,
    /// Whether the literals are on the left.
    pub(super) is_first: bool,
    pub(super) real: TokenStream,
    /// A pointer to what they meet.
    pub(super) witness: TokenStream,
    /// The mistake that they are, if they stay whole.
    pub(super) refusal: Option<Mistake>,
}

/// How an operator takes an operand.
#[derive(Clone, Copy)]
pub(super) enum Taken {
    Moved,
    Borrowed,
    Changed,
}

impl Taken {
    /// The operand, when it has been lifted to this variable.
    pub(super) fn stand_in(self, side: &Ident) -> TokenStream {
        if let Taken::Moved = self { quote!(#side) } else { quote_spanned!(side.span()=> *#side) }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Form {
    Arithmetic,
    /// The call of a function, which may never return.
    Call,
    Other,
}

#[derive(Clone, Copy)]
pub(super) enum Part {
    Left,
    Right,
    Term,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Receiver {
    OwnSheet,
    OwnSheetInClosure,
    /// It may or may not be a sheet.
    Other,
}

/// What stands for a value in the place of a [`Mark::Within`].
pub(super) const ROOT: &str = "__root";

/// A place that is read without running any of the user's code.
pub(super) struct Look {
    pub(super) slot: Slot,
    pub(super) place: Expr,
}

/// A statement of ours.
pub(super) enum Action {
    Heading(usize, String),
    Note(String),
    Look(Look),
    /// Ends the step of this site.
    Step(usize),
    /// The same with the value of this variable.
    Bound(usize, Ident),
    /// Tells which branch gives a step its formula.
    Took(Slot, usize),
    /// With the pattern that matched.
    Case(usize, String),
    NextPass,
    /// Only the sheet reads this variable, given with its number, which must not silence the compiler's warning.
    Unused(Ident, usize),
}

#[derive(Default)]
pub(super) struct Statement {
    /// Those that are not for the sheet.
    pub(super) attributes: Vec<Attribute>,
    pub(super) before: Vec<Action>,
    pub(super) after: Vec<Action>,
    /// Whether what it writes is hidden, and if it is in a closure, the sheet that it writes on.
    pub(super) hidden: Option<Option<Ident>>,
    /// The variables of a `let` whose names are constants up to here.
    pub(super) shadowing: Vec<Ident>,
}

/// The start of a block.
#[derive(Default)]
pub(super) struct Opening {
    /// The names that are no constants in it.
    pub(super) freed: Vec<Ident>,
    /// For the body of a `for`: the variables whose names are constants outside it.
    pub(super) shadowing: Vec<Ident>,
    pub(super) actions: Vec<Action>,
}

impl Model {
    /// Whether the formula of a site works out a value of its own, which borrows nothing that could change.
    pub(super) fn is_arithmetic(&self, site: usize) -> bool {
        matches!(&self.sites[site].node, Some(Node::Written(_, node))
            if matches!(**node, Node::Number(_) | Node::Negated(_) | Node::Binary(..) | Node::Known { .. }))
    }

    /// Outside the marks that the expression has, but within its brackets, which an argument does not need.
    pub(super) fn mark(&mut self, expression: &Expr, mark: Mark) {
        match expression {
            Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
                self.mark(expr, mark)
            }
            _ => self.marks.entry(Address::of(expression)).or_default().push(mark),
        }
    }

    /// Within them, for a mark that needs the expression as it was written.
    pub(super) fn mark_within(&mut self, expression: &Expr, mark: Mark) {
        self.marks.entry(Address::of(expression)).or_default().insert(0, mark);
    }

    pub(super) fn opening(&mut self, block: &syn::Block) -> &mut Opening {
        self.blocks.entry(Address::of(block)).or_default()
    }

    pub(super) fn site(&mut self, kind: SiteKind) -> usize {
        self.sites.push(Site { kind, node: None, is_percent: false, copies: Vec::new() });
        self.sites.len() - 1
    }

    pub(super) fn name(&mut self, name: Name) -> usize {
        self.names.iter().rposition(|known| *known == name).unwrap_or_else(|| {
            self.names.push(name);
            self.names.len() - 1
        })
    }
}
