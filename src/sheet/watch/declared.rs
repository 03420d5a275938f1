//! Has a `let` of the wrong dimension reported in our words.

/// What a formula gives, on its way to the type that its `let` declares.
pub struct Found<T>(pub T);

impl<T> Found<T> {
    #[inline(always)]
    pub fn declared<Declared: Takes<T>>(self) -> Declared {
        Declared::take(self.0)
    }
}

#[diagnostic::on_unimplemented(
    message = "the dimensions differ: `{Self}` is declared, but this is `{Found}`",
    label = "this must have the declared type",
    note = "units that cancel leave an `f64`; if only the lenses differ, add `.view()`"
)]
pub trait Takes<Found> {
    fn take(found: Found) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T> Takes<T> for T {
    #[inline(always)]
    fn take(found: T) -> T {
        found
    }
}
