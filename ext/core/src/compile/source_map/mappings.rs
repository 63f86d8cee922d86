//! The `mappings` field: <https://tc39.es/ecma426/#sec-mappings>

use super::positions::Position;

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/// The bit of a digit that says that another follows.
const MORE: usize = 32;

/// The CSS from `at` on came from `written` in `file`.
#[derive(Debug, Clone, Copy)]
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
