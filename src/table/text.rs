//! What the text of a cell is, apart from its number.

/// As `str::trim`, but quick when there is nothing to do.
#[inline]
pub(super) fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

/// Whether a cell has no value.
#[inline]
pub(super) fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—" | "−")
}

/// Whether a spreadsheet would run this text. Such text is written after an apostrophe.
pub(super) fn is_formula(text: &str) -> bool {
    text.trim_start_matches(|c: char| c == '\'' || c.is_whitespace() || c.is_control())
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Text without the apostrophe that guards it.
pub(super) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text)
}

/// Whether a cell says that it has no number.
pub(super) fn is_gap(cell: &str) -> bool {
    is_blank(cell)
        || matches!(cell, "nan" | "None")
        || ["NA", "N/A", "#N/A", "N.A.", "--", "---", "<NA>", "null"]
            .iter()
            .any(|gap| gap.eq_ignore_ascii_case(cell))
}

/// Whether it is what a spreadsheet shows for a formula that failed.
pub(super) fn is_fault(cell: &str) -> bool {
    cell.starts_with('#') && cell.ends_with(['!', '?']) || cell.starts_with("Err:5")
}
