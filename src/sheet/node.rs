//! A formula as it was compiled. `#[calc]` writes one of these for each step.

pub enum Node {
    Literal(&'static str),
    /// A variable.
    Name(&'static str),
    /// A constant, which may be a unit.
    Global(&'static str),
    /// What cannot be typeset, as it was written.
    Code(&'static str),
    Field(&'static Node, &'static str),
    Index(&'static Node, &'static Node),
    /// A function that we know nothing of.
    Call(&'static str, &'static [Node]),
    /// A `Call` on what comes first.
    Method(&'static Node, &'static Node),
    /// One of those above, with the slot that its value is recorded in.
    Seen(usize, &'static Node),
    Binary(Operator, &'static Node, &'static Node),
    /// A conversion, after which nothing is worked in integers.
    Float(&'static Node),
    Negated(&'static Node),
    Power(&'static Node, &'static Node),
    /// With its degree.
    Root(&'static Node, &'static Node),
    /// A function of mathematics, whose arguments are substituted.
    Function(&'static str, &'static [Node]),
    /// The number of a unit in a quantity.
    InUnit(&'static Node, &'static Node),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Le,
    Lt,
    Ge,
    Gt,
    Eq,
    Ne,
}

impl Operator {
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
