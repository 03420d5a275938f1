//! The choice of unit in the tidy display. The rule numbers are those of `docs/tidy-display.md`.

use super::choose;
use crate::dim::exponents::{AXES, Dimensions, EXTRA, PARTS};
use crate::dim::prefix::Prefix;
use crate::number::math;
use crate::number::ratio::Ratio;
use crate::units::tables::choice::{Choice, Prefixing};
use crate::units::tables::everyday::{Everyday, Ladder, Step, When};
use crate::units::tables::label::{Label, Quotient};
use crate::units::tables::set::{Tidiness, UnitSet};
use crate::units::unit::entry::Id;
use crate::units::unit::style::{LogFactor, MOST_FIGURES, Mark, Style};
use crate::units::unit::tag::Origin;

/// The tidy display, with from 1 to 17 figures.
pub(crate) const fn with_figures(figures: usize) -> Tidiness {
    let figures = if figures > MOST_FIGURES {
        MOST_FIGURES
    } else if figures == 0 {
        1
    } else {
        figures
    };
    Tidiness { figures, choose }
}

pub(crate) fn choose<'a>(set: &'a UnitSet, dimensions: &Dimensions, style: Style, value: f64) -> Choice<'a> {
    let entry = |id: Id| {
        let unit = &set.units[id];
        Choice::Settled(Label::plain(set.everyday().short_symbol(id).unwrap_or(unit.label())), unit.size)
    };
    // 1. A pin from another lens may not fit here; then the other rules apply.
    match style.mark() {
        Mark::Name(_) | Mark::Si(None, _) => {}
        mark => match choose::choose(set, dimensions, style) {
            Choice::Unit(id, Ratio::ONE, Prefixing::Off) => return entry(id),
            Choice::Unit(_, _, Prefixing::Automatic) => {}
            Choice::BaseUnits if mark != Mark::BaseUnits => {}
            pinned => return pinned,
        },
    }
    if let Mark::Name(tag) = style.mark() {
        if set.has_preferred()
            && let Some((id, power)) = choose::preferred_unit(set, dimensions)
        {
            return Choice::Unit(id, power, Prefixing::Off);
        }
        // 2.
        match tag.is_name().then(|| set.named(tag, dimensions)).flatten() {
            Some((Prefix::Unity, id)) => return entry(id),
            Some((prefix, id)) => return Choice::Unit(id, Ratio::ONE, Prefixing::Fixed(prefix)),
            None => {}
        }
    }
    if dimensions.is_dimensionless() {
        Choice::BaseUnits
    } else {
        by_size(set, dimensions, style, value.abs())
    }
}

/// What a result has come from.
#[derive(Clone, Copy)]
struct History {
    system: Origin,
    factor: LogFactor,
    trace: u8,
    has_force: bool,
    is_work: bool,
    is_energy: bool,
}

impl History {
    fn of(style: Style, everyday: &Everyday) -> History {
        let origin = style.origin();
        let system = [Origin::SI, Origin::US].into_iter().find(|&system| origin.has(system));
        let is_work = origin.has(Origin::WORK);
        History {
            system: system.unwrap_or(everyday.usual_system),
            factor: style.factor(),
            trace: if let Mark::Name(tag) | Mark::Unit(tag) = style.mark() { tag.trace() } else { 0 },
            // A lean quantity tells nothing, and may have any.
            has_force: origin.has(Origin::FORCE) || origin == Origin::NONE,
            is_work,
            is_energy: !origin.has(Origin::FORCE) && (is_work || !everyday.has_moments),
        }
    }

    #[inline(always)]
    fn suits(self, everyday: &Everyday, ladder: &Ladder, magnitude: f64) -> bool {
        let is_matched = || {
            let first = everyday.first_step(ladder);
            let went_in = match ladder.when {
                When::Kept => self.factor.is_near(first.factor) && [0, self.trace].contains(&ladder.trace),
                _ => comes_to(self.factor, first.factor),
            };
            went_in && !(1e-300..0.01).contains(&(magnitude / first.size))
        };
        // A bit for each `When` that holds, which saves a jump that cannot be predicted.
        let bit = |when: When, holds: bool| u16::from(holds) << when as u8;
        let holding = bit(When::Always, true)
            | bit(When::Head, true)
            | bit(When::Force, true)
            | bit(When::Work, self.is_work && self.is_energy)
            | bit(When::Heat, self.is_work && self.is_energy)
            | bit(When::Energy, self.is_energy);
        ladder.serves(self.system)
            && (holding & bit(ladder.when, true) != 0
                || matches!(ladder.when, When::Matched | When::Kept) && is_matched())
    }
}

/// Whether units with this factor come to those with the `other`, prefixes aside.
fn comes_to(factor: LogFactor, other: LogFactor) -> bool {
    !factor.is_near(LogFactor::ONE)
        && (factor.is_near(other) || !other.is_power_of_ten() && factor.over(other).is_power_of_ten())
}

/// The everyday units among which the size of a result decides.
#[inline(always)]
pub(super) fn ladder(
    everyday: &Everyday,
    dimensions: &Dimensions,
    style: Style,
    magnitude: f64,
) -> Option<Ladder> {
    let history = History::of(style, everyday);
    everyday.find(dimensions, |ladder| history.suits(everyday, ladder, magnitude))
}

fn by_size<'a>(set: &'a UnitSet, dimensions: &Dimensions, style: Style, magnitude: f64) -> Choice<'a> {
    let everyday = set.everyday();
    let history = History::of(style, everyday);
    // A file's own units, which are of no system that we know, stay among themselves.
    if !style.origin().has(Origin::SI.and(Origin::US))
        && !history.factor.is_near(LogFactor::ONE)
        && let Some((id, power)) = choose::unit_with_factor(set, set.family(dimensions), history.factor)
        && everyday.is_own(id)
    {
        return Choice::Unit(id, power, Prefixing::Off);
    }
    // 3, then 4.
    match ladder(everyday, dimensions, style, magnitude).map(|ladder| everyday.step(&ladder, magnitude)) {
        Some(step) => Choice::Settled(Label::plain(everyday.symbol(&step)), step.size),
        None => quotient(set, dimensions, history, magnitude),
    }
}

/// The simplest of: base units alone, or one named unit to a power with base units for the rest.
fn quotient<'a>(set: &'a UnitSet, dimensions: &Dimensions, history: History, magnitude: f64) -> Choice<'a> {
    let everyday = set.everyday();
    let is_head = |ladder: &Ladder| {
        let may_head =
            matches!(ladder.when, When::Head | When::Heat) || ladder.when == When::Force && history.has_force;
        may_head && history.suits(everyday, ladder, magnitude)
    };
    let headed = everyday.ladders().filter(is_head).filter_map(|ladder| {
        // The head takes all of the mass.
        let power = Ratio::new(dimensions.part(0), ladder.dimensions().part(0));
        let rest = dimensions.over(ladder.dimensions().raised(power)?).filter(|_| power.numerator != 0)?;
        Some((Some((ladder, power)), rest))
    });
    let complexity = |&(head, rest): &(Option<(Ladder, Ratio)>, Dimensions)| {
        let factor = |parts: i32| if parts == 0 { 0 } else { 3 * i64::from(PARTS) + i64::from(parts.abs()) };
        let head = head.map_or(0, |(ladder, power)| {
            factor(power.of(PARTS.into()) as i32) - i64::from(ladder.when == When::Heat)
        });
        rest.parts().into_iter().map(factor).sum::<i64>() + head
    };
    let (head, rest) =
        [(None, *dimensions)].into_iter().chain(headed).min_by_key(complexity).unwrap_or((None, *dimensions));
    let beside = |step: Option<(Step, Ratio)>| {
        let factor = step.map_or(LogFactor::ONE, |(step, power)| step.factor.raised(power));
        let bases = base_units(everyday, &rest, history, factor);
        let raised = (0..AXES).filter_map(|axis| Some((everyday.base(bases[axis]?), rest.exponent(axis))));
        let (size, factor) = raised.fold((1.0, factor), |(size, factor), (base, power)| {
            (size * math::raise(base.size, power), factor.times(base.factor.raised(power)))
        });
        (bases, size, factor)
    };
    // The very units that went in, as in `ksi·in^0.5`; else by size.
    let head = head.map(|(ladder, power)| {
        let went_in = |step: &Step| {
            !history.factor.is_near(LogFactor::ONE) && beside(Some((*step, power))).2.is_near(history.factor)
        };
        let by_size = || {
            everyday.step(
                &ladder,
                math::pow(
                    magnitude / beside(Some((everyday.first_step(&ladder), power))).1,
                    power.inverse().to_f64(),
                ),
            )
        };
        (
            everyday
                .steps(&ladder)
                .filter(|step| !step.factor.is_near(LogFactor::ONE))
                .find(went_in)
                .unwrap_or_else(by_size),
            power,
        )
    });
    let (bases, size, _) = beside(head);
    let label = Quotient {
        everyday,
        extra: set.units[EXTRA].symbol(),
        head: head.map(|(step, power)| (everyday.symbol(&step), power)),
        rest,
        bases,
    };
    Choice::Settled(
        Label::quotient(label),
        size * head.map_or(1.0, |(step, power)| math::raise(step.size, power)),
    )
}

/// The unit for each axis: the first of the system, or a later one that went in.
fn base_units(
    everyday: &Everyday,
    rest: &Dimensions,
    history: History,
    head: LogFactor,
) -> [Option<u8>; AXES] {
    let bases = |axis: usize| everyday.bases(axis, history.system);
    let raised = |place: u8, axis: usize| everyday.base(place).factor.raised(rest.exponent(axis));
    let usual: [Option<u8>; AXES] =
        core::array::from_fn(|axis| (rest.part(axis) != 0).then(|| bases(axis).next())?);
    core::array::from_fn(|axis| {
        let others =
            (0..AXES).filter(|&other| other != axis).filter_map(|other| Some(raised(usual[other]?, other)));
        let left = history.factor.over(others.fold(head, LogFactor::times));
        usual[axis].map(|usual| {
            bases(axis).find(|&place| left.over(raised(place, axis)).is_power_of_ten()).unwrap_or(usual)
        })
    })
}
