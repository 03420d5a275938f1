//! Writes the code for a plan.
//!
//! It binds no variable and names everything by its full path, as the constants and types
//! beside it may be called anything.

use crate::Mistake;
use crate::arguments::Arguments;
use crate::names::{self, identifier};
use crate::plan::Plan;
use forallpeople_core::expansion::{self, BUNDLED};
use forallpeople_core::{Dimensions, Environment};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};

pub(crate) fn units(arguments: &Arguments, plan: &Plan, mistake: Option<Mistake>) -> TokenStream {
    let root = &arguments.root;
    let (styled, definition) = match &plan.bundled {
        Some(name) => {
            let lens = names::bundled_lens(name);
            (quote!(#root::lens::#lens), None)
        }
        None => {
            let name = identifier("Units");
            let definition = lens(root, &name, "The lens of this environment.", &plan.environment);
            (quote!(self::__lens::#name), Some(quote!(#[doc(hidden)] pub mod __lens { #definition })))
        }
    };
    let styled =
        match arguments.tidy.filter(|&figures| Some(figures) != expansion::tidy_figures(&plan.environment)) {
            Some(figures) => quote!(#root::lens::Tidy<#styled, #figures>),
            None => styled,
        };
    let view = if arguments.lean { quote!(#root::lens::Lean<#styled>) } else { styled.clone() };
    let writer = Writer { root, view: &view, lean: arguments.lean, environment: &plan.environment };
    let constants = plan.constants.iter().filter_map(|(name, unit)| writer.constant(name, unit));
    let types = plan.types.iter().map(|(name, &dimensions)| writer.alias(name, dimensions));
    let fixed = fixed_items(root, &styled, &view).into_iter();
    let fixed = fixed.filter(|(name, _)| {
        !plan.types.contains_key(*name) && !arguments.except.iter().any(|word| word.text == *name)
    });
    let fixed = fixed.map(|(_, item)| item);
    let files = plan.files.iter().map(|path| path.to_string_lossy());
    let warnings = mistake.is_none().then(|| crate::warnings::raise(arguments, plan.environment.warnings()));
    let mistake = mistake.map(Mistake::into_compile_error);
    let module = module_name(arguments);
    // The glob lets the user's own items of the same names win.
    quote! {
        #[doc(hidden)]
        mod #module {
            #definition
            #(#constants)*
            #(#types)*
            #(#fixed)*
            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*
        }
        #[doc(inline)]
        pub use #module::*;
        #warnings
        #mistake
    }
}

pub(crate) fn bundled_lenses() -> TokenStream {
    let lenses = BUNDLED.iter().map(|(name, _)| match Environment::bundled(name) {
        Ok(environment) => lens(
            &quote!(crate),
            &names::bundled_lens(name),
            &format!("The lens of `units!(\"{name}\")`."),
            &environment,
        ),
        Err(error) => Mistake::new(Span::call_site(), error).into_compile_error(),
    });
    lenses.collect()
}

/// Differs between calls, so that several may share a scope.
fn module_name(arguments: &Arguments) -> Ident {
    let mut hasher = DefaultHasher::new();
    for words in [&arguments.environments, &arguments.prefer, &arguments.except] {
        words.iter().map(|word| &word.text).collect::<Vec<_>>().hash(&mut hasher);
    }
    arguments.tidy.hash(&mut hasher);
    arguments
        .with
        .as_ref()
        .map(|all| all.iter().map(|one| &one.name.text).collect::<Vec<_>>())
        .hash(&mut hasher);
    format_ident!("__units_{:04x}", hasher.finish() as u16)
}

fn fixed_items(
    root: &TokenStream,
    styled: &TokenStream,
    view: &TokenStream,
) -> [(&'static str, TokenStream); 5] {
    [
        (
            "Physical",
            quote! {
                /// A quantity of this environment whose dimension is known only at run time.
                pub type Physical = #root::Physical<#styled>;
            },
        ),
        ("Prefix", quote!(pub use #root::Prefix;)),
        (
            "Temperature",
            quote! {
                /// A point on a temperature scale.
                pub type Temperature = #root::TemperaturePoint<#view>;
            },
        ),
        (
            "View",
            quote! {
                /// The lens of these units.
                pub type View = #view;
            },
        ),
        (
            "environment",
            quote! {
                /// The environment that these units come from.
                pub fn environment() -> &'static #root::Environment {
                    <#styled as #root::Lens>::environment()
                }
            },
        ),
    ]
}

/// The tables are finished here, so that a program only reads them.
fn lens(root: &TokenStream, name: &Ident, doc: &str, environment: &Environment) -> TokenStream {
    let (units, tables, seed) = expansion::save(environment);
    let (unit_count, [standard, tidy, text]) = (units.len(), tables.map(|part| Literal::byte_string(&part)));
    let units = units.into_iter().map(|(texts, (size, factor, tag), dimensions, traits)| {
        let traits = Literal::byte_string(&traits);
        quote!(finished::unit(([#(#texts),*], (#size, #factor, #tag), [#(#dimensions),*], *#traits)))
    });
    let warning_count = environment.warnings().len();
    let warnings = environment.warnings().iter().map(|warning| {
        let (unit, line, message) = (warning.unit(), warning.line().unwrap_or(0), warning.to_string());
        let concern = format_ident!("{}", format!("{:?}", expansion::concern(warning)));
        quote!(finished::warning(#unit, #line, #message, finished::Concern::#concern))
    });
    let (figures, printed) = match expansion::tidy_figures(environment) {
        Some(figures) => (quote!(::core::option::Option::Some(#figures)), quote!(TIDY)),
        None => (quote!(::core::option::Option::None), quote!(&[])),
    };
    quote! {
        #[doc = #doc]
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        pub struct #name;

        const _: () = {
            use #root::__private::finished;
            static UNITS: [finished::Unit; #unit_count] = [#(#units),*];
            static WARNINGS: [finished::Warning; #warning_count] = [#(#warnings),*];
            static STANDARD: &[::core::primitive::u8] = #standard;
            static TIDY: &[::core::primitive::u8] = #tidy;
            static COMPOUNDS: finished::Compounds = finished::Compounds::seeded(#seed);

            static TABLES: finished::Tables = finished::Tables::load(&UNITS, [STANDARD, TIDY, #text]);
            static WHOLE: #root::Environment = finished::environment(&TABLES, &WARNINGS, &COMPOUNDS, #figures);

            static PRINTED: finished::Tables = finished::Tables::load(&UNITS, [STANDARD, #printed, &[]]);
            static PRINTING: #root::Environment = finished::environment(&PRINTED, &[], &COMPOUNDS, #figures);

            static TIDY_COMPOUNDS: finished::Tidied<finished::Compounds> = finished::compounds_of_tidied();
            static TIDIED: finished::Tidied<#root::Environment> = finished::tidied(&TABLES, &WARNINGS, &TIDY_COMPOUNDS);

            impl #root::Lens for #name {
                type Slot = #root::__private::Style;
                type Styled = Self;

                #[inline]
                fn environment() -> &'static #root::Environment {
                    &WHOLE
                }

                #[inline]
                fn printing() -> &'static #root::Environment {
                    &PRINTING
                }

                #[inline]
                fn tidied(figures: ::core::primitive::usize) -> &'static #root::Environment {
                    finished::with_figures(&TIDIED, figures)
                }
            }
        };
    }
}

struct Writer<'a> {
    root: &'a TokenStream,
    view: &'a TokenStream,
    lean: bool,
    environment: &'a Environment,
}

impl Writer<'_> {
    fn constant(&self, name: &str, unit: &str) -> Option<TokenStream> {
        let (unit, style) = expansion::constant(self.environment, unit)?;
        let (root, name, size, dimensions) = (self.root, identifier(name), unit.size(), unit.dimensions());
        // As a float, a size such as 2π would set off a lint in the user's crate.
        let bits = size.to_bits();
        let value = match self.lean {
            _ if dimensions.is_dimensionless() => quote!(::core::primitive::f64::from_bits(#bits)),
            true => quote!(#root::__private::lean(#bits)),
            false => quote!(#root::__private::styled(#bits, #style)),
        };
        let units = if dimensions.is_dimensionless() { String::new() } else { format!(" {dimensions}") };
        let doc = format!("The unit `{}`: {size:?}{units}.", unit.symbol().replace('`', "'"));
        let quantity = self.quantity(dimensions);
        Some(quote!(#[doc = #doc] pub const #name: #quantity = #value;))
    }

    fn alias(&self, name: &str, dimensions: Dimensions) -> TokenStream {
        let (name, quantity, doc) =
            (identifier(name), self.quantity(dimensions), format!("A quantity of {dimensions}."));
        quote!(#[doc = #doc] pub type #name = #quantity;)
    }

    fn quantity(&self, dimensions: Dimensions) -> TokenStream {
        let Writer { root, view, .. } = self;
        let fractions = expansion::fractions(dimensions);
        let Some(last) = fractions.iter().rposition(|&(numerator, _)| numerator != 0) else {
            return quote!(::core::primitive::f64);
        };
        let axes = ["Kg", "M", "S", "A", "Cd", "K", "Mol", "Extra", "Rad"]
            .into_iter()
            .zip(&fractions[..=last])
            .map(|(axis, &(numerator, denominator))| {
                let (axis, numerator) = (identifier(axis), Literal::i32_unsuffixed(numerator));
                let denominator =
                    (denominator != 1).then(|| Literal::i32_unsuffixed(denominator)).into_iter();
                quote!(#root::dim::#axis<#numerator #(, #denominator)*>)
            });
        quote!(#root::Quantity<#root::dim::Dim<#(#axes),*>, #view>)
    }
}
