//! What `#[calc]` knows of a function when it is compiled.

mod read;

pub use read::Sites;

/// A place in the code that gives a step each time that it runs.
pub struct Site {
    pub kind: Kind,
    pub node: Node,
    /// Whether its value is shown in per cent.
    pub is_percent: bool,
    /// Whether other sites copy its value.
    pub is_copied: bool,
    /// The slots of variables that cannot change, each with the site that saw its value.
    pub copies: &'static [(usize, usize)],
}

pub enum Kind {
    /// Its value is in the first slot. It `has_note` if the note just before it is its own.
    Value {
        name: Node,
        has_note: bool,
        role: Role,
    },
    /// The condition of an `if`, a `while` or a guard.
    Test {
        keyword: &'static str,
    },
    Check,
    /// What is matched is in the first slot, and the pattern that took it in the second.
    Case,
}

/// What gives a value its name.
#[derive(Clone, Copy)]
pub enum Role {
    Binding,
    Assignment,
    /// It is what the function returns.
    Result,
}

pub enum Node {
    /// In place of a formula, for a value that has none.
    Given,
    Number(&'static str),
    /// A variable that was worked out.
    Variable(&'static Symbol),
    /// One that was given.
    Input(&'static Symbol),
    /// It may be a unit.
    Constant(&'static Symbol),
    /// The parameter of an empirical formula, or the unknown of an equation.
    Argument,
    /// What cannot be typeset. It `is_loose` if it needs brackets beside an operator.
    Code {
        text: &'static str,
        is_loose: bool,
    },
    Field(&'static Node, &'static Symbol),
    Index(&'static [Node; 2]),
    /// A function that we know nothing of.
    Call(&'static Symbol, &'static [Node]),
    /// A receiver, and a `Call` on it.
    Method(&'static [Node; 2]),
    /// With the slot that its value is kept in.
    Seen(usize, &'static Node),
    Binary(Operator, &'static [Node; 2]),
    Negated(&'static Node),
    Not(&'static Node),
    /// If it changes the value, or is of no number, it is shown as `written`.
    Cast {
        inner: &'static Node,
        is_whole: bool,
        written: &'static Node,
    },
    /// A call with a name that we know, receiver first. If its values show that it is some other
    /// function, it is shown as `written`.
    Known {
        name: &'static str,
        operands: &'static [Node],
        written: &'static Node,
    },
    /// An array or a tuple.
    List(&'static [Node]),
    /// The term of a sum. The slot has a list, with the values that were seen for each.
    Each(usize, &'static Node),
    /// The slot tells which branch was taken.
    Choice(usize, &'static [Node]),
    /// With its code, for when it is not understood.
    Written(&'static str, &'static Node),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Le,
    Lt,
    Ge,
    Gt,
    Eq,
    Ne,
    And,
    Or,
    /// Between the size of a phasor and its phase.
    Angle,
}

impl Operator {
    /// Whether this relation holds between two numbers.
    #[inline(always)]
    pub(super) fn holds(self, left: f64, right: f64) -> bool {
        match self {
            Operator::Le => left <= right,
            Operator::Lt => left < right,
            Operator::Ge => left >= right,
            Operator::Gt => left > right,
            Operator::Eq => left == right,
            _ => left != right,
        }
    }

    /// The relation that holds between two numbers where this one does not.
    pub(super) fn opposite(self) -> Operator {
        match self {
            Operator::Le => Operator::Gt,
            Operator::Lt => Operator::Ge,
            Operator::Ge => Operator::Lt,
            Operator::Gt => Operator::Le,
            Operator::Eq => Operator::Ne,
            _ => Operator::Eq,
        }
    }
}

/// A name as engineers write it.
#[derive(PartialEq)]
pub struct Symbol {
    /// As the code spells it.
    pub name: &'static str,
    pub stem: &'static str,
    /// Whether it is set upright, as words are.
    pub is_word: bool,
    pub mark: Option<Mark>,
    pub subscript: &'static str,
    /// Whether a constant of this name is likely to be a unit.
    pub is_unit: bool,
    /// Whether its value is shown in per cent.
    pub is_percent: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Prime,
    Star,
    Bar,
    Dot,
    DoubleDot,
    Hat,
    Tilde,
}
