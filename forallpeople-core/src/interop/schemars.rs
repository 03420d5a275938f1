//! JSON Schema for the stored text.

use crate::dim::Dimension;
use crate::quantity::Quantity;
use crate::quantity::lens::{self, Lens};
use crate::quantity::physical::Physical;
use crate::quantity::value::Real;
use crate::temperature::TemperaturePoint;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

macro_rules! schemas {
    ($([$($generics:tt)*] $Type:ty: $name:literal, $meaning:expr, $example:expr;)*) => {$(
        impl<$($generics)*> JsonSchema for $Type {
            // Inline, as one name serves every dimension.
            #[inline]
            fn inline_schema() -> bool {
                true
            }

            #[inline]
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            #[inline]
            fn schema_id() -> Cow<'static, str> {
                core::any::type_name::<Self>().into()
            }

            #[inline]
            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                let (description, example): (String, String) = (format!("A number and its unit: {}", $meaning), $example);
                json_schema!({ "type": "string", "description": description, "examples": [example] })
            }
        }
    )*};
}

schemas! {
    [D: Dimension, L: Lens, V: Real] Quantity<D, L, V>: "Quantity",
        lens::units::<L>().describe(D::DIMENSIONS),
        format!("12.5 {}", crate::parse::usual_unit(lens::units::<L>(), &D::DIMENSIONS));
    [L: Lens] Physical<L>: "Physical", "any quantity", "12.5 m".into();
    [L: Lens] TemperaturePoint<L>: "Temperature", "a temperature in °C, °F or K", "20 °C".into();
}
