//! A drawing as a grey picture, which is what every reader of Markdown and Word shows.

use crate::sheet::exhibit::{Drawing, Figure, HEIGHT, WIDTH};
use crate::sheet::notation::lowered;
use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster, get_raster_width};
use std::prelude::rust_2024::*;
use std::vec;

/// The pixels in a point.
const SCALE: f64 = 2.5;
const COLUMNS: usize = (WIDTH * SCALE) as usize;
const ROWS: usize = (HEIGHT * SCALE) as usize;
const FONT: (FontWeight, RasterHeight) = (FontWeight::Regular, RasterHeight::Size24);

/// Each row starts with a zero, which tells that it has no filter.
struct Picture(Vec<u8>);

impl Picture {
    /// `ink` is from 0 to 255.
    fn darken(&mut self, x: i32, y: i32, ink: u8) {
        if let (Ok(x @ ..COLUMNS), Ok(y @ ..ROWS)) = (usize::try_from(x), usize::try_from(y)) {
            let pixel = &mut self.0[y * (COLUMNS + 1) + 1 + x];
            *pixel = (*pixel).min(255 - ink);
        }
    }

    fn disc(&mut self, [x, y]: [f64; 2], radius: f64, ink: f64) {
        let (x, y, reach) = (x * SCALE, y * SCALE, radius * SCALE + 0.5);
        for row in (y - reach).ceil() as i32..=(y + reach) as i32 {
            for column in (x - reach).ceil() as i32..=(x + reach) as i32 {
                let cover = reach - (f64::from(column) - x).hypot(f64::from(row) - y);
                self.darken(column, row, (ink * cover.min(1.0)) as u8);
            }
        }
    }

    fn segment(&mut self, [x0, y0]: [f64; 2], [x1, y1]: [f64; 2], width: f64, ink: f64) {
        let steps = ((x1 - x0).hypot(y1 - y0) * SCALE).ceil().max(1.0);
        for part in (0..=steps as u32).map(|step| f64::from(step) / steps) {
            self.disc([x0 + part * (x1 - x0), y0 + part * (y1 - y0)], width / 2.0, ink);
        }
    }

    /// `before` is the part of the text that lies left of its place.
    fn text(&mut self, [x, y]: [f64; 2], before: f64, text: &str) {
        // The font has only Latin letters.
        let text = text.replace('μ', "µ").replace('Ω', "ohm").replace('Δ', "delta ");
        let advance = get_raster_width(FONT.0, FONT.1) as i32;
        let left = (x * SCALE - before * f64::from(advance) * text.chars().count() as f64) as i32;
        for (left, letter) in (left..).step_by(advance as usize).zip(text.chars()) {
            let top = (y * SCALE) as i32 - if lowered(letter).is_some() { 20 } else { 13 };
            let raster = [lowered(letter).unwrap_or(letter), '?']
                .into_iter()
                .find_map(|own| get_raster(own, FONT.0, FONT.1));
            for (y, row) in (top..).zip(raster.iter().flat_map(|raster| raster.rows())) {
                (left..).zip(row).for_each(|(x, &ink)| self.darken(x, y, ink));
            }
        }
    }
}

pub(super) fn of(drawing: &Drawing) -> Vec<u8> {
    let mut picture = Picture([&[0][..], &[255; COLUMNS]].concat().repeat(ROWS));
    for figure in &drawing.0 {
        match figure {
            Figure::Line(points, pen) => {
                let ink = [70.0, 190.0, 255.0][*pen as usize];
                points.windows(2).for_each(|pair| picture.segment(pair[0], pair[1], pen.width(), ink));
            }
            Figure::Dot(place) => picture.disc(*place, 2.0, 255.0),
            Figure::Label(place, anchor, text) => {
                picture.text(*place, [0.0, 0.5, 1.0][*anchor as usize], text)
            }
        }
    }
    let (columns, rows, in_a_metre) = (COLUMNS as u32, ROWS as u32, (SCALE * 72.0 / 0.0254) as u32);
    let chunks: [(&[u8], Vec<u8>); 4] = [
        (b"IHDR", [&columns.to_be_bytes()[..], &rows.to_be_bytes(), &[8, 0, 0, 0, 0]].concat()),
        (b"pHYs", [&in_a_metre.to_be_bytes()[..], &in_a_metre.to_be_bytes(), &[1]].concat()),
        (b"IDAT", miniz_oxide::deflate::compress_to_vec_zlib(&picture.0, 3)),
        (b"IEND", vec![]),
    ];
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    for (kind, data) in chunks {
        let chunk = [kind, &data].concat();
        file.extend(
            [&(data.len() as u32).to_be_bytes()[..], &chunk, &crc32fast::hash(&chunk).to_be_bytes()].concat(),
        );
    }
    file
}
