//! The methods of a float, for receivers and arguments that Rust would refuse.

/// Only `f64` has this, so a float of no stated type that calls one of these is an `f64`. They take
/// `&self`, so any method that takes `self` comes first.
macro_rules! on_floats {
    ($([$($name:ident)+] $arguments:tt -> $Output:ty;)*) => {
        pub trait OnFloat {
            $($(on_floats!(@declared $name $arguments $Output);)+)*
        }

        impl OnFloat for f64 {
            $($(on_floats!(@defined $name $arguments $Output);)+)*
        }
    };
    (@declared $name:ident ($($argument:ident: $Type:ty),*) $Output:ty) => {
        fn $name(&self $(, $argument: $Type)*) -> $Output;
    };
    (@defined $name:ident ($($argument:ident: $Type:ty),*) $Output:ty) => {
        #[inline(always)]
        fn $name(&self $(, $argument: $Type)*) -> $Output {
            f64::$name(*self $(, $argument)*)
        }
    };
}

on_floats! {
    [abs signum floor ceil round round_ties_even trunc fract recip sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos
        tan asin acos atan sinh cosh tanh asinh acosh atanh to_degrees to_radians] () -> f64;
    [is_nan is_finite is_infinite] () -> bool;
    [sin_cos] () -> (f64, f64);
    [powi] (power: i32) -> f64;
    [min max powf log hypot atan2 rem_euclid div_euclid copysign midpoint] (other: f64) -> f64;
    [clamp mul_add] (first: f64, second: f64) -> f64;
}

/// For `3.sqrt()`. These take `&mut self`, so every other method of their names comes first.
macro_rules! on_wholes {
    ($($name:ident($($argument:ident: $Type:ty)?))*) => {
        pub trait OnWhole {
            $(fn $name(&mut self $(, $argument: $Type)?) -> f64;)*
        }

        impl OnWhole for i32 {$(
            #[inline(always)]
            fn $name(&mut self $(, $argument: $Type)?) -> f64 {
                f64::from(*self).$name($($argument)?)
            }
        )*}
    };
}

on_wholes!(sqrt() cbrt() exp() ln() log10() powi(power: i32) powf(power: f64));

/// A value on its way to a method with a whole argument. Only a float is changed, to a `Lenient`.
pub struct Receiver<T>(pub T);

impl<F: Float> Receiver<F> {
    #[inline(always)]
    pub fn taken(self) -> Lenient<F> {
        Lenient(self.0)
    }
}

pub trait AnyReceiver<T> {
    fn taken(self) -> T;
}

impl<T> AnyReceiver<T> for Receiver<T> {
    #[inline(always)]
    fn taken(self) -> T {
        self.0
    }
}

/// A float whose methods also take whole numbers.
pub struct Lenient<F>(F);

#[diagnostic::on_unimplemented(
    message = "expected `{F}`, found `{Self}`",
    label = "this must be a plain number"
)]
pub trait Argument<F> {
    fn float(self) -> F;
}

macro_rules! lenient {
    ($($name:ident($($argument:ident)*))*) => {
        pub trait Float: Sized {
            fn from_whole(whole: i64) -> Self;
            $(fn $name(self $(, $argument: Self)*) -> Self;)*
        }

        impl<F: Float> Lenient<F> {$(
            #[inline(always)]
            pub fn $name(self $(, $argument: impl Argument<F>)*) -> F {
                self.0.$name($($argument.float()),*)
            }
        )*}

        lenient!(@float f64: $($name($($argument)*))*);
        lenient!(@float f32: $($name($($argument)*))*);
    };
    (@float $float:ident: $($name:ident($($argument:ident)*))*) => {
        impl Argument<$float> for $float {
            #[inline(always)]
            fn float(self) -> $float {
                self
            }
        }

        impl Float for $float {
            #[inline(always)]
            fn from_whole(whole: i64) -> $float {
                whole as $float
            }

            $(#[inline(always)]
            fn $name(self $(, $argument: $float)*) -> $float {
                $float::$name(self $(, $argument)*)
            })*
        }
    };
}

lenient! {
    min(a) max(a) clamp(a b) powf(a) log(a) hypot(a) atan2(a) mul_add(a b) rem_euclid(a) div_euclid(a) copysign(a) midpoint(a)
}

impl<F: Float> Argument<F> for i64 {
    #[inline(always)]
    fn float(self) -> F {
        F::from_whole(self)
    }
}
