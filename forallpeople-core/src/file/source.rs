//! Where the bytes of an environment come from.

use super::document::Node;
use super::{Draft, Fault, absolute, decode, json, relative};
use crate::error::suggest::did_you_mean;
use crate::error::{Error, ErrorKind, excerpt, limits};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use forallpeople_environments::{BUNDLED, WITH_OPTIONS_ON};
#[cfg(feature = "std")]
use std::path::{Path, PathBuf};

/// An environment that has been found but not yet read.
pub struct Source<'a> {
    /// What messages call it.
    name: String,
    bytes: Cow<'a, [u8]>,
    is_yaml: bool,
    /// Bundled files are audited by our tests, not at each load.
    is_bundled: bool,
    has_options_on: bool,
    /// The file that was read, if it was one.
    #[cfg(feature = "std")]
    pub path: Option<PathBuf>,
}

impl<'a> Source<'a> {
    #[inline]
    pub(crate) fn json(bytes: &'a [u8]) -> Source<'a> {
        Source {
            name: "the JSON text".into(),
            bytes: bytes.into(),
            is_yaml: false,
            is_bundled: false,
            has_options_on: false,
            #[cfg(feature = "std")]
            path: None,
        }
    }

    #[cfg(feature = "yaml")]
    #[inline]
    pub(crate) fn yaml(bytes: &'a [u8]) -> Source<'a> {
        Source { name: "the YAML text".into(), is_yaml: true, ..Source::json(bytes) }
    }

    #[inline]
    pub(crate) fn bundled(name: &str) -> Result<Source<'a>, Error> {
        let (_, text) = BUNDLED
            .iter()
            .find(|(bundled, _)| *bundled == name)
            .ok_or_else(|| unknown(name, "it is not bundled"))?;
        Ok(Source {
            name: format!("the bundled {name}.json"),
            is_bundled: true,
            has_options_on: WITH_OPTIONS_ON.contains(&name),
            ..Source::json(text.as_bytes())
        })
    }

    #[inline]
    pub(crate) fn read(&self) -> Result<Draft, Error> {
        let (draft, outcome) = self.read_all_it_can();
        outcome.map(|()| draft)
    }

    /// Reads it in whichever format it has. After a mistake, the draft serves only to name the
    /// units and their dimensions, so that `units!` can keep to one error.
    #[inline]
    pub fn read_all_it_can(&self) -> (Draft, Result<(), Error>) {
        let mut draft = Draft::new(&self.name, !self.is_bundled);
        draft.has_options_on = self.has_options_on;
        if self.bytes.len() > limits::FILE_BYTES {
            return (
                draft,
                Err(Error::new(format!("{} is larger than 4 MiB, which is the limit; split it", self.name))
                    .of_kind(ErrorKind::File)),
            );
        }
        let read = decode::decode(&self.bytes).and_then(|text| {
            let read = self.document(&text).and_then(|document| {
                let fields = document.fields("the file")?;
                if relative::recognises(fields) {
                    relative::read(fields, &mut draft)
                } else {
                    absolute::read(fields, &mut draft)
                }
            });
            let Some(garbled) = decode::garbled(&self.bytes, &text) else { return read };
            draft.warn(&garbled);
            // The second byte of a character may be a backslash or a control character.
            read.map_err(|fault| Fault {
                cause: format!("{}; on line {}, {}", fault.cause, garbled.line, garbled.cause),
                ..fault
            })
        });
        (draft, read.map_err(|fault| fault.error(&self.name)))
    }

    #[inline]
    fn document(&self, text: &str) -> Result<Node, Fault> {
        if text.trim().is_empty() {
            return Err(Fault::new(1, "the file is empty; an environment without units is `{}`"));
        }
        match self.is_yaml {
            false => json::parse(text),
            #[cfg(feature = "yaml")]
            true => super::yaml::parse(text),
            #[cfg(not(feature = "yaml"))]
            true => Err(Fault::new(
                1,
                "YAML needs the `yaml` feature of forallpeople; turn it on, or write the file as JSON",
            )),
        }
    }
}

#[cfg(feature = "std")]
impl Source<'_> {
    /// A bundled name, a path from `root`, or the name of a file in `root/environments`.
    #[inline]
    pub fn locate(name: &Path, root: &Path) -> Result<Source<'static>, Error> {
        let text = name.to_string_lossy();
        if BUNDLED.iter().any(|(bundled, _)| *bundled == text) {
            return Source::bundled(&text);
        }
        if name.extension().is_some() || name.components().count() > 1 {
            return Source::file(name, root);
        }
        let candidates = ["json", "yaml", "yml"]
            .map(|extension| PathBuf::from(format!("environments/{text}.{extension}")));
        match candidates.iter().find(|candidate| root.join(candidate).exists()) {
            Some(path) => Source::file(path, root),
            None => Err(unknown(
                &text,
                &format!(
                    "it is not bundled, and there is no file {}",
                    excerpt(&candidates[0].to_string_lossy())
                ),
            )),
        }
    }

    #[inline]
    pub(crate) fn file(path: &Path, root: &Path) -> Result<Source<'static>, Error> {
        let (name, full) = (format!("{}", path.display()), root.join(path));
        let bytes = read_bounded(&full).map_err(|cause| {
            let start = if root == Path::new("") {
                "the working directory"
            } else {
                "the folder of the crate's Cargo.toml"
            };
            let is_lost = cause.kind() == std::io::ErrorKind::NotFound && path.is_relative();
            let hint = if is_lost { format!("; the path starts from {start}") } else { String::new() };
            Error::new(format!("cannot read {name}: {cause}{hint}")).of_kind(ErrorKind::File)
        })?;
        let is_yaml = path
            .extension()
            .is_some_and(|extension| ["yaml", "yml"].iter().any(|yaml| extension.eq_ignore_ascii_case(yaml)));
        Ok(Source {
            name,
            bytes: bytes.into(),
            is_yaml,
            is_bundled: false,
            has_options_on: false,
            path: Some(full),
        })
    }
}

/// Stops one byte past the limit.
#[cfg(feature = "std")]
#[inline]
fn read_bounded(path: &Path) -> std::io::Result<Vec<u8>> {
    use std::io::Read;
    // Opening a pipe could wait for ever.
    if !path.metadata()?.is_file() {
        return Err(std::io::Error::other("it is not a regular file"));
    }
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

#[inline]
fn unknown(name: &str, cause: &str) -> Error {
    let names: Vec<&str> = BUNDLED.iter().map(|&(name, _)| name).collect();
    let hint = did_you_mean(name, names.iter().copied());
    Error::new(format!(
        "unknown environment `{}`: {cause}{hint}\nthe bundled environments are {}",
        excerpt(name),
        names.join(", ")
    ))
    .of_kind(ErrorKind::File)
}
