//! The `mappings` field: <https://tc39.es/ecma426/#sec-mappings>

use super::positions::Position;

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/// The bit of a digit that says that another follows.
const MORE: usize = 32;

/// The CSS from `at` on came from `written` in `file`.
#[derive(Clone, Copy)]
pub struct Segment<At> {
    pub at: At,
    pub file: usize,
    pub written: Position,
}

impl<At> Segment<At> {
    pub fn moved<To>(&self, at: To) -> Segment<To> {
        Segment { at, file: self.file, written: self.written }
    }
}

/// `segments` are in order.
pub fn encode(segments: impl Iterator<Item = Segment<Position>>) -> String {
    let (mut text, mut line, mut last) = (String::new(), 0, [0; 4]);
    for Segment { at, file, written } in segments {
        if at.0 > line {
            text.push_str(&";".repeat(at.0 - line));
            (line, last[0]) = (at.0, 0);
        } else if !text.is_empty() {
            text.push(',');
        }
        for (last, value) in last.iter_mut().zip([at.1, file, written.0, written.1]) {
            let mut rest = value.abs_diff(*last) << 1 | usize::from(value < *last);
            *last = value;
            while rest >= MORE {
                text.push(char::from(DIGITS[rest % MORE + MORE]));
                rest /= MORE;
            }
            text.push(char::from(DIGITS[rest]));
        }
    }
    text
}

pub fn decode(text: &str) -> Option<Vec<Segment<Position>>> {
    let (mut segments, mut last) = (Vec::new(), [0_usize; 4]);
    for (line, group) in text.split(';').enumerate() {
        last[0] = 0;
        for segment in group.split_terminator(',') {
            let mut digits = segment.bytes().map(|byte| DIGITS.iter().position(|&d| d == byte));
            for last in &mut last {
                let step = number(&mut digits)?;
                *last = if step & 1 == 0 {
                    last.checked_add(step >> 1)?
                } else {
                    last.checked_sub(step >> 1)?
                };
            }
            segments.push(Segment {
                at: (line, last[0]),
                file: last[1],
                written: (last[2], last[3]),
            });
        }
    }
    Some(segments)
}

fn number(digits: &mut impl Iterator<Item = Option<usize>>) -> Option<usize> {
    let mut number = 0;
    // Six digits are enough for any source within the size limit.
    for shift in (0..30).step_by(5) {
        let digit = digits.next()??;
        number |= (digit % MORE) << shift;
        if digit < MORE {
            return Some(number);
        }
    }
    None
}
