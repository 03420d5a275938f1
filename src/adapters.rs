//! Field adapters for serde.

/// Declares an adapter for bare numbers in an agreed unit, to name in `#[serde(with = "…")]`.
///
/// The compiler checks the unit against the type, and the type against each field. A field may also be
/// an `Option` or a `Vec`; add `default` to one that may be left out.
///
/// ```
/// forallpeople::units!("structural");
/// forallpeople::serde_unit!(in_mm: Length = mm);
/// forallpeople::serde_unit!(pub in_celsius: Temperature = celsius); // or `fahrenheit`, or `kelvin`
///
/// #[derive(serde::Deserialize, serde::Serialize)]
/// struct Beam {
///     #[serde(with = "in_mm", rename = "span_mm")]
///     span: Length,
///     #[serde(with = "in_celsius", default)]
///     fire_c: Option<Temperature>,
/// }
///
/// let beam: Beam = serde_json::from_str(r#"{"span_mm": 6000}"#)?;
/// assert_eq!(beam.span, 6 * m);
/// assert_eq!(serde_json::to_string(&beam)?, r#"{"span_mm":6000.0,"fire_c":null}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[macro_export]
macro_rules! serde_unit {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $Type:ty = celsius) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name: $Type, |point| point.celsius(), <$Type>::from_celsius);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $Type:ty = fahrenheit) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name: $Type, |point| point.fahrenheit(), <$Type>::from_fahrenheit);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $Type:ty = kelvin) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name: $Type, |point| point.kelvin(), <$Type>::from_kelvin);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $Type:ty = $unit:expr) => {
        impl $name {
            fn unit() -> $Type {
                <$Type>::ZERO + $unit
            }
        }

        $crate::serde_unit!(
            @ $(#[$attribute])* $visibility $name: $Type,
            |quantity| quantity.value_in($name::unit()),
            |number: f64| number * $name::unit()
        );
    };
    (@ $(#[$attribute:meta])* $visibility:vis $name:ident: $Type:ty, |$one:ident| $number:expr, $quantity:expr) => {
        $(#[$attribute])*
        #[allow(non_camel_case_types)]
        $visibility struct $name;

        impl $crate::__private::serde::Agreed for $name {
            type Quantity = $Type;

            fn number($one: &$Type) -> f64 {
                $number
            }

            fn quantity(number: f64) -> $Type {
                $quantity(number)
            }
        }

        #[doc(hidden)]
        #[allow(dead_code)]
        impl $name {
            pub fn serialize<T, S>(field: &T, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
            where
                T: $crate::__private::serde::Field<Quantity = $Type>,
                S: $crate::__private::serde::Serializer,
            {
                field.write::<$crate::__private::serde::Bare<Self>, S>(serializer)
            }

            pub fn deserialize<'de, T, S>(deserializer: S) -> ::core::result::Result<T, S::Error>
            where
                T: $crate::__private::serde::Field<Quantity = $Type>,
                S: $crate::__private::serde::Deserializer<'de>,
            {
                T::read::<$crate::__private::serde::Bare<Self>, S>(deserializer)
            }
        }
    };
}

/// `#[serde(with = "forallpeople::python")]` writes a quantity as Python's forallpeople stores it.
///
/// It serves an `Option` or a `Vec` too. Reading needs no adapter.
///
/// ```
/// forallpeople::units!("structural");
///
/// #[derive(serde::Serialize)]
/// struct Load(#[serde(with = "forallpeople::python")] Force);
///
/// let json = serde_json::to_string(&Load(30.2 * kN))?;
/// assert!(json.starts_with(r#"{"__physical__":1,"value":30200.0,"dimensions":[1,1,-2,0,0,0,0],"factor":1,"#));
/// assert_eq!(serde_json::from_str::<Force>(&json)?, 30.2 * kN);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub mod python {
    use crate::__private::serde::{Deserializer, Field, Form, Python, Serializer};

    /// Writes Python's object. A binary format gets the usual form.
    ///
    /// # Errors
    ///
    /// For an angle, money, or a value that is not finite.
    pub fn serialize<T: Field, S: Serializer>(field: &T, serializer: S) -> Result<S::Ok, S::Error>
    where
        Python: Form<T::Quantity>,
    {
        field.write::<Python, S>(serializer)
    }

    /// Reads Python's object, or any other stored form.
    ///
    /// # Errors
    ///
    /// If the dimension is not that of the field.
    pub fn deserialize<'de, T: Field, S: Deserializer<'de>>(deserializer: S) -> Result<T, S::Error>
    where
        Python: Form<T::Quantity>,
    {
        T::read::<Python, S>(deserializer)
    }
}
