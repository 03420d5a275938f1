//! Writes a number and its unit, with their powers raised.

use super::{Stacked, Writer};
use crate::sheet::formula::Sign;
use crate::sheet::site::Operator;
use std::prelude::rust_2024::*;

const SUPERSCRIPTS: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
const DIGITS: &str = "0123456789-";

pub(in crate::sheet) fn superscript(whole: &str) -> Option<String> {
    whole.chars().map(|c| DIGITS.find(c).map(|at| SUPERSCRIPTS[at])).collect()
}

/// The digit or the minus that a superscript is.
pub(in crate::sheet) fn lowered(raised: char) -> Option<char> {
    DIGITS.chars().nth(SUPERSCRIPTS.iter().position(|&own| own == raised)?)
}

impl Writer<'_> {
    pub(super) fn measure(&mut self, number: &str, unit: &str) {
        let is_spaced = !number.is_empty() && !unit.is_empty() && unit != "°";
        let Some(stacked) = &self.signs.stacked else {
            self.out.extend([number, if is_spaced { " " } else { "" }]);
            return (self.signs.upright)(self.out, unit);
        };
        self.number(stacked, number);
        if is_spaced {
            self.sign(Sign::Space);
        }
        self.unit(stacked, unit);
    }

    /// A real number, or a complex one such as `(3 - 4e6i)`.
    fn number(&mut self, stacked: &Stacked, mut text: &str) {
        let digits =
            |text: &str| text.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
        while let Some(first) = text.chars().next() {
            let mut length = 1;
            match first {
                '0'..='9' => {
                    length = digits(text);
                    (self.signs.digits)(self.out, &text[..length]);
                }
                'e' => {
                    let sign = usize::from(text[1..].starts_with(['-', '+']));
                    length = 1 + sign + digits(&text[1 + sign..]);
                    self.out.push_str(stacked.times);
                    let exponent = text[1..length].trim_start_matches('+');
                    self.joined(
                        stacked.power,
                        |writer| writer.number(stacked, "10"),
                        |writer| writer.number(stacked, exponent),
                    );
                }
                '-' if text.starts_with("- ") => self.sign(Sign::Operator(Operator::Sub)),
                '-' => self.out.push_str(self.signs.minus),
                '+' => self.sign(Sign::Operator(Operator::Add)),
                '(' => self.sign(Sign::Open),
                ')' => self.sign(Sign::Close),
                ' ' => {}
                _ => {
                    length =
                        text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()).max(first.len_utf8());
                    (self.signs.upright)(self.out, &text[..length]);
                }
            }
            text = &text[length..];
        }
    }

    fn unit(&mut self, stacked: &Stacked, mut text: &str) {
        let is_raised = |c: char| SUPERSCRIPTS.contains(&c);
        while !text.is_empty() {
            let first = text.chars().next().map_or(0, char::len_utf8);
            let (word, rest) = text.split_at(
                first + text[first..].find(|c| c == '^' || is_raised(c)).unwrap_or(text.len() - first),
            );
            let (power, after): (String, &str) = match rest.strip_prefix('^') {
                Some(rest) => {
                    let bracketed = rest.strip_prefix('(').and_then(|rest| rest.split_once(')'));
                    let plain = || {
                        rest.split_at(
                            rest.find(|c: char| !c.is_ascii_digit() && !".-".contains(c))
                                .unwrap_or(rest.len()),
                        )
                    };
                    let (power, after) = bracketed.unwrap_or_else(plain);
                    (power.into(), after)
                }
                None => (rest.chars().map_while(lowered).collect(), rest.trim_start_matches(is_raised)),
            };
            let upright = self.signs.upright;
            if power.is_empty() {
                upright(self.out, word);
                // A `^` that starts no power is only a character.
                text = rest;
            } else {
                self.joined(
                    stacked.power,
                    |writer| upright(writer.out, word),
                    |writer| writer.number(stacked, &power),
                );
                text = after;
            }
        }
    }
}
