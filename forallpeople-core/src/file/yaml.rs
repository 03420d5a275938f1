//! YAML, built from the parser's events so that aliases cannot multiply without bound.

use super::document::{Content, Field, MERGE_CONFLICT, Node, is_conflict_marker};
use super::{Fault, TOO_DEEP};
use crate::error::limits;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::Cell;
use saphyr_parser::{BufferedInput, Event, Parser, ScalarStyle};

/// What a node costs besides its text.
const NODE_WEIGHT: usize = 8;
/// The parser holds back all of a `[` or `{` in a list, as it could be a key, at about 300 bytes an item.
const MOST_HELD: usize = 100_000;

#[inline]
pub(super) fn parse(text: &str) -> Result<Node, Fault> {
    if let Some(place) = text.lines().position(is_conflict_marker) {
        let fault = Fault::new(place + 1, MERGE_CONFLICT);
        let next = text.lines().nth(place + 1).and_then(|line| line.split_once(':'));
        return Err(Fault { unit: next.map(|(key, _)| key.trim().into()), ..fault });
    }
    // The parser holds back all of a `[` or `{` that could turn out to be a key. After `---` it cannot.
    let comments: usize = text
        .split_inclusive('\n')
        .take_while(|line| matches!(line.trim_start().chars().next(), None | Some('#')))
        .map(str::len)
        .sum();
    let (comments, rest) = text.split_at(comments);
    let marker = if rest.trim_start().starts_with(['[', '{']) { "--- " } else { "" };
    let text = &[comments, marker, rest].concat();
    let held = &Cell::new(0);
    let input = &mut text.chars().take_while(|&sign| {
        held.set(
            held.get() + usize::from(matches!(sign, ',' | ':' | '[' | '{' | '?' | '&' | '!' | '"' | '\'')),
        );
        held.get() <= MOST_HELD
    });
    let mut builder = Builder {
        parser: Parser::new_from_iter(input),
        held,
        anchors: BTreeMap::new(),
        copied: 0,
        unit: None,
    };
    builder.document().map_err(|fault| Fault { unit: builder.unit, ..fault })
}

struct Builder<'a> {
    parser: Parser<'a, BufferedInput<&'a mut dyn Iterator<Item = char>>>,
    /// The signs that the parser has read since its last event.
    held: &'a Cell<usize>,
    anchors: BTreeMap<usize, Node>,
    /// The weight of all that anchors and aliases have copied.
    copied: usize,
    /// The last key that could name a unit.
    unit: Option<String>,
}

impl<'a> Builder<'a> {
    #[inline]
    fn document(&mut self) -> Result<Node, Fault> {
        let mut document = None;
        loop {
            match self.event()? {
                (Event::StreamEnd, line) => {
                    return document.ok_or_else(|| Fault::new(line, "the file holds no YAML document"));
                }
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
                (_, line) if document.is_some() => {
                    return Err(Fault::new(line, "a second YAML document starts here; keep to one"));
                }
                first => document = self.node(first, 0)?,
            }
        }
    }

    #[inline]
    fn event(&mut self) -> Result<(Event<'a>, usize), Fault> {
        let event = self.parser.next_event();
        if self.held.replace(0) > MOST_HELD {
            let line = event.map_or(1, |event| {
                event.map_or_else(|error| error.marker().line(), |(_, span)| span.start.line())
            });
            return Err(Fault::new(
                line,
                "a list or mapping in brackets is too long to stand in a list; give each item a line that starts with `- `",
            ));
        }
        match event {
            Some(Ok((event, span))) => Ok((event, span.start.line())),
            Some(Err(error)) if error.info().contains("recursion limit") => {
                Err(Fault::new(error.marker().line(), TOO_DEEP))
            }
            Some(Err(error)) => {
                Err(Fault::new(error.marker().line(), format!("broken YAML: {}", error.info())))
            }
            None => Err(Fault::new(1, "broken YAML: the file ends too soon")),
        }
    }

    /// `None` at the end of a list or a mapping.
    #[inline]
    fn next_node(&mut self, depth: usize) -> Result<Option<Node>, Fault> {
        let first = self.event()?;
        self.node(first, depth)
    }

    #[inline]
    fn node(&mut self, (event, line): (Event<'a>, usize), depth: usize) -> Result<Option<Node>, Fault> {
        let is_string = matches!(event, Event::Scalar(_, style, ..) if style != ScalarStyle::Plain);
        let (content, anchor) = match event {
            Event::Scalar(text, _, anchor, _) => {
                let is_null = !is_string && matches!(&*text, "" | "~" | "null");
                (if is_null { Content::Null } else { Content::Text(String::from(&*text)) }, anchor)
            }
            Event::Alias(anchor) => {
                let node = self
                    .anchors
                    .get(&anchor)
                    .ok_or_else(|| Fault::new(line, "this YAML alias refers to itself"))?;
                charge(&mut self.copied, node, depth, line)?;
                (node.content.clone(), 0)
            }
            Event::SequenceStart(..) | Event::MappingStart(..) if depth == limits::NESTING => {
                return Err(Fault::new(line, TOO_DEEP));
            }
            Event::SequenceStart(anchor, _) => {
                let items = core::iter::from_fn(|| self.next_node(depth + 1).transpose());
                (Content::List(items.collect::<Result<_, _>>()?), anchor)
            }
            Event::MappingStart(anchor, _) => (Content::Map(self.fields(depth + 1)?), anchor),
            _ => return Ok(None),
        };
        let node = Node { line, content, is_string };
        if anchor != 0 {
            charge(&mut self.copied, &node, depth, line)?;
            self.anchors.insert(anchor, node.clone());
        }
        Ok(Some(node))
    }

    #[inline]
    fn fields(&mut self, depth: usize) -> Result<Vec<Field>, Fault> {
        let mut fields = Vec::new();
        while let Some(key) = self.next_node(depth)? {
            let (line, key) = (key.line, String::from(key.text("a key")?));
            if key == "<<" {
                return Err(Fault::new(line, "YAML merge keys are not supported; write the keys out"));
            }
            if depth <= 2 {
                self.unit = Some(key.clone());
            }
            let value = self
                .next_node(depth)?
                .ok_or_else(|| Fault::new(line, "broken YAML: this key has no value"))?;
            fields.push(Field { key, line, value });
        }
        Ok(fields)
    }
}

/// Counts a copy of `node`, placed at `depth`, against the limits on size and nesting.
#[inline]
fn charge(copied: &mut usize, node: &Node, depth: usize, line: usize) -> Result<(), Fault> {
    *copied += NODE_WEIGHT;
    if *copied > limits::FILE_BYTES {
        return Err(Fault::new(line, "the YAML aliases expand to more than 4 MiB, which is the limit"));
    }
    match &node.content {
        Content::Null => {}
        Content::Text(text) => *copied += text.len(),
        _ if depth == limits::NESTING => return Err(Fault::new(line, TOO_DEEP)),
        Content::List(items) => items.iter().try_for_each(|item| charge(copied, item, depth + 1, line))?,
        Content::Map(fields) => fields.iter().try_for_each(|field| {
            *copied += field.key.len();
            charge(copied, &field.value, depth + 1, line)
        })?,
    }
    Ok(())
}
