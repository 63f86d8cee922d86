//! Byte offsets as lines and columns, and back. Both count from 0, and columns in UTF-16.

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

/// The offset of each of `positions`, which are in order.
pub fn offsets(text: &str, positions: impl Iterator<Item = Position>) -> Vec<usize> {
    let mut all = each_position(text).peekable();
    Vec::from_iter(positions.map(|wanted| {
        while all.next_if(|&(_, position)| position < wanted).is_some() {}
        all.peek().map_or(text.len(), |&(at, _)| at)
    }))
}

fn each_position(text: &str) -> impl Iterator<Item = (usize, Position)> {
    text.char_indices().chain([(text.len(), ' ')]).scan((0, 0), |next, (at, c)| {
        let (line, column) = *next;
        *next = if c == '\n' { (line + 1, 0) } else { (line, column + c.len_utf16()) };
        Some((at, (line, column)))
    })
}
