//! Byte offsets as lines and columns. Both count from 0, and columns in UTF-16.

pub type Position = (usize, usize);

/// The position of each of `offsets`, which may be in any order.
pub fn positions(text: &str, offsets: &[usize]) -> Vec<Position> {
    let mut order = Vec::from_iter(0..offsets.len());
    order.sort_by_key(|&index| offsets[index]);
    let (mut found, mut reached, mut position) = (vec![(0, 0); offsets.len()], 0, (0, 0));
    for index in order {
        let offset = offsets[index].min(text.len());
        position = after(position, text.as_bytes().get(reached..offset).unwrap_or_default());
        (found[index], reached) = (position, offset);
    }
    found
}

/// Where UTF-8 text ends that starts at `start`.
fn after(start: Position, text: &[u8]) -> Position {
    text.iter().fold(start, |(line, column), byte| match byte {
        b'\n' => (line + 1, 0),
        // These continue a character.
        0x80..=0xBF => (line, column),
        // A character of four bytes is two units of UTF-16.
        0xF0.. => (line, column + 2),
        _ => (line, column + 1),
    })
}
