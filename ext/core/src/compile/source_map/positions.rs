//! Byte offsets as lines and columns. Both count from 0, and columns in UTF-16.

pub type Position = (usize, usize);

/// The position of each of `offsets`, which may be in any order.
pub fn positions(text: &str, offsets: &[usize]) -> Vec<Position> {
    let mut order = Vec::from_iter(0..offsets.len());
    order.sort_by_key(|&index| offsets[index]);
    let (mut all, mut found) = (each_position(text).peekable(), vec![(0, 0); offsets.len()]);
    for index in order {
        while all.next_if(|&(at, _)| at < offsets[index].min(text.len())).is_some() {}
        found[index] = all.peek().map_or((0, 0), |&(_, position)| position);
    }
    found
}

fn each_position(text: &str) -> impl Iterator<Item = (usize, Position)> {
    text.char_indices().chain([(text.len(), ' ')]).scan((0, 0), |next, (at, c)| {
        let (line, column) = *next;
        *next = if c == '\n' { (line + 1, 0) } else { (line, column + c.len_utf16()) };
        Some((at, (line, column)))
    })
}
