//! Calculation sheets. It uses only the public interface of the quantities.
//!
//! `#[calc]` writes each formula as a static `site`, and code that has `watch` put its values in the
//! `record`. When the sheet is printed, `proof` makes a line of each step, `outline`, `schedule` and `page` lay
//! the lines out as `blocks`, and `output` writes them in each format.

mod blocks;
mod brackets;
mod breaking;
mod datum;
mod exhibit;
mod formula;
mod grid;
mod members;
mod notation;
mod outline;
mod output;
mod page;
mod plain;
mod proof;
mod record;
mod schedule;
#[doc(hidden)]
pub(crate) mod site;
mod step;
#[doc(hidden)]
pub(crate) mod watch;

pub use members::Member;
pub use step::Step;

use exhibit::{Exhibit, Point};
use record::{Record, Section, Shared, Steps};
use std::path::Path;
use std::prelude::rust_2024::*;
use std::{fmt, fs, io, println};

/// A calculation as a checker reads it, written by functions that have [`#[calc]`](crate::calc).
///
/// `{}` prints it as aligned text.
///
/// ```
/// use forallpeople::{Sheet, calc};
/// forallpeople::units!("engineering");
///
/// #[calc]
/// fn moment(sheet: &mut Sheet, w: LineLoad, L: Length) -> Moment {
///     let M_Ed = w * L.squared() / 8;
///     sheet.check(M_Ed <= 120 * kNm);
///     M_Ed
/// }
///
/// let mut sheet = Sheet::new("Beam B1").project("Depot");
/// moment(&mut sheet, 25 * kN / m, 6 * m);
/// assert!(sheet.to_string().contains("M_Ed = w·L²/8 = (25 kN/m)·(6 m)²/8 = 112.5 kN·m"));
/// assert!(sheet.passed());
/// ```
pub struct Sheet {
    title: String,
    /// The project, the author and the date.
    details: [Option<String>; 3],
    /// A sheet that is off has none until a function needs it.
    record: Option<Shared>,
    steps: Steps,
    is_on: bool,
    has_failed: bool,
    is_brief: bool,
}

impl Sheet {
    /// An empty sheet.
    pub fn new(title: impl Into<String>) -> Sheet {
        Sheet { title: title.into(), is_on: true, record: Some(Shared::new(Record::new())), ..Sheet::off() }
    }

    /// A sheet that records nothing, for running the same functions at full speed. It still knows
    /// whether the checks [`passed`](Self::passed).
    #[inline]
    pub const fn off() -> Sheet {
        Sheet {
            title: String::new(),
            details: [None, None, None],
            record: None,
            steps: Steps::new(),
            is_on: false,
            has_failed: false,
            is_brief: false,
        }
    }

    /// Names the project in the title block.
    #[must_use]
    pub fn project(self, project: impl Into<String>) -> Sheet {
        self.with_detail(0, project.into())
    }

    /// Names the author in the title block.
    #[must_use]
    pub fn author(self, author: impl Into<String>) -> Sheet {
        self.with_detail(1, author.into())
    }

    /// Gives the date in the title block. No clock is read, so the same inputs give the same bytes.
    #[must_use]
    pub fn date(self, date: impl Into<String>) -> Sheet {
        self.with_detail(2, date.into())
    }

    fn with_detail(mut self, place: usize, text: String) -> Sheet {
        self.details[place] = Some(text);
        self
    }

    /// Adds a heading that is known only at run time. It holds until the next one, or the end of the
    /// function or the pass of a loop. Inside `#[calc]`, the headings of `/// # Title` lie under it.
    pub fn heading(&mut self, text: impl Into<String>) {
        if self.is_on {
            let title = text.into().into();
            self.write(|record| record.heading(0, title));
        }
    }

    /// Adds a note that is known only at run time. Inside `#[calc]`, `///` does the same.
    pub fn note(&mut self, text: impl Into<String>) {
        if self.is_on {
            let text = text.into().into();
            self.write(|record| record.note(text));
        }
    }

    /// Adds a table of rows that serialize: structs, maps, tuples or single values. Each column of quantities is in
    /// the unit of its first, which its heading names. If a row does not fit a table, a note says why.
    ///
    /// ```
    /// forallpeople::units!("engineering");
    ///
    /// #[derive(serde::Serialize)]
    /// struct Layer { soil: &'static str, depth: Length }
    ///
    /// let mut sheet = forallpeople::Sheet::new("Borehole");
    /// sheet.table("Strata", [Layer { soil: "Clay", depth: 1.5 * m }, Layer { soil: "Sand", depth: 4200 * mm }]);
    /// assert!(sheet.to_string().contains("depth (m)") && sheet.to_string().contains("4.2"));
    /// ```
    #[cfg(feature = "serde")]
    pub fn table(&mut self, title: impl Into<String>, rows: impl IntoIterator<Item = impl serde::Serialize>) {
        if self.is_on {
            let table = Exhibit::table(title.into(), rows);
            self.write(|record| record.exhibit(table));
        }
    }

    /// Adds a line through pairs of quantities, temperatures or numbers, in their order. Plain text gives only its
    /// extremes. A point that is not finite leaves a gap, and a note counts those.
    ///
    /// ```
    /// forallpeople::units!("engineering");
    ///
    /// let (mut sheet, span) = (forallpeople::Sheet::new("B1"), 6 * m);
    /// let places = (0..=40).map(|n| span * n / 40);
    /// sheet.plot("Bending moment", places.map(|x| (x, 12 * kN / m * x * (span - x) / 2)));
    /// assert!(sheet.to_string().contains("Greatest: 54 kN·m at 3 m"));
    /// ```
    pub fn plot(&mut self, title: impl Into<String>, points: impl IntoIterator<Item = impl Point>) {
        if self.is_on {
            let plot = Exhibit::plot(title.into(), &mut points.into_iter().map(|point| point.data()));
            self.write(|record| record.exhibit(plot));
        }
    }

    /// Counts a check, and gives its verdict.
    ///
    /// Inside `#[calc]`, the sheet shows both sides of `<=`, `<`, `>=` or `>`, and their ratio. There,
    /// float noise neither fails `<=` nor passes `<`, and NaN fails.
    #[inline(always)]
    pub fn check(&mut self, holds: bool) -> bool {
        if !holds {
            self.has_failed = true;
        }
        if self.is_on {
            self.write_check(holds);
        }
        holds
    }

    #[cold]
    fn write_check(&mut self, holds: bool) {
        self.write(|record| {
            let claim = record.claim.take();
            record.check(Step::check(claim, holds));
        });
    }

    /// Whether no check has failed, and no function was left by an error or a panic.
    pub fn passed(&self) -> bool {
        !self.has_failed && self.record.as_ref().is_none_or(|record| record.lock().is_finished())
    }

    /// The inputs, formulas, tests and checks that are shown, in order.
    pub fn steps(&self) -> &[Step] {
        self.record.as_ref().map_or(&[], |record| self.steps.of(&record.lock()))
    }

    /// The top-level headings that have checks under them, in order. With several, the sheet opens with their schedule.
    ///
    /// ```
    /// let mut sheet = forallpeople::Sheet::new("Level 2");
    /// for (name, holds) in [("B1", true), ("B2", false)] {
    ///     sheet.heading(name);
    ///     sheet.check(holds);
    /// }
    /// assert_eq!(sheet.members().iter().find(|member| !member.passed()).unwrap().name(), "B2");
    /// ```
    pub fn members(&self) -> Vec<Member> {
        members::parts(&self.tree()).iter().map(Member::of).collect()
    }

    /// The same with the whole schedule, but the working only of the members that fail and of the one nearest to
    /// failing. What lies outside the members stays.
    #[must_use]
    pub fn brief(&self) -> Sheet {
        let mut tree = self.tree();
        members::abridge(&mut tree);
        let record = self.record.as_ref().map(|record| Shared::new(record.lock().with_tree(tree)));
        let (title, details) = (self.title.clone(), self.details.clone());
        let mut brief = Sheet { title, details, record, steps: Steps::new(), is_brief: true, ..*self };
        brief.catch_up();
        brief
    }

    /// Markdown with maths, which pandoc turns into a Word file with editable equations.
    pub fn markdown(&self) -> String {
        output::markdown::document(self)
    }

    /// One self-contained HTML page, with MathML and no script.
    pub fn html(&self) -> String {
        output::html::document(self)
    }

    /// A whole LaTeX document.
    pub fn latex(&self) -> String {
        output::latex::document(self)
    }

    /// A whole Typst document.
    pub fn typst(&self) -> String {
        output::typst::document(self)
    }

    /// Writes the format that the extension names: `html`, `md`, `tex`, `typ` or `txt`.
    ///
    /// # Errors
    ///
    /// If the extension is another, or the file cannot be written. The message names the file.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        let failure = |kind, cause: &dyn fmt::Display| {
            io::Error::new(kind, std::format!("cannot save {}: {cause}", path.display()))
        };
        let text = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("html" | "htm") => self.html(),
            Some("md" | "markdown") => self.markdown(),
            Some("tex") => self.latex(),
            Some("typ") => self.typst(),
            Some("txt") => self.to_string(),
            _ => {
                return Err(failure(
                    io::ErrorKind::InvalidInput,
                    &"end its name in .html, .md, .tex, .typ or .txt",
                ));
            }
        };
        fs::write(path, text).map_err(|error| failure(error.kind(), &error))
    }

    /// Prints rich output for the evcxr Jupyter kernel, which calls this by itself.
    pub fn evcxr_display(&self) {
        for (media_type, text) in
            [("text/html", output::html::fragment(self)), ("text/plain", self.to_string())]
        {
            // A title must not be able to end the block.
            let text = text.replace("\nEVCXR_", "\n EVCXR_");
            println!("EVCXR_BEGIN_CONTENT {media_type}\n {text}\nEVCXR_END_CONTENT");
        }
    }

    fn record(&mut self) -> &Shared {
        self.record.get_or_insert_with(|| Shared::new(Record::new()))
    }

    fn write(&mut self, change: impl FnOnce(&mut Record)) {
        if let Some(record) = &self.record {
            let mut record = record.lock();
            change(&mut record);
            self.steps.catch_up(&mut record);
        }
    }

    fn catch_up(&mut self) {
        self.write(|_| {});
    }

    fn tree(&self) -> Section {
        self.record.as_ref().map_or_else(|| Record::new().tree(), |record| record.lock().tree())
    }
}

impl Clone for Sheet {
    fn clone(&self) -> Sheet {
        Sheet {
            title: self.title.clone(),
            details: self.details.clone(),
            record: self.record.as_ref().map(|record| Shared::new(record.lock().ended())),
            steps: self.steps.clone(),
            ..*self
        }
    }
}

impl fmt::Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&output::text::document(self))
    }
}

impl fmt::Debug for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sheet").field("title", &self.title).field("steps", &self.steps()).finish()
    }
}
