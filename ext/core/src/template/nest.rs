use std::cmp::Reverse;
use std::ops::Range;

/// Ranges that lie inside one another or apart. A look-up costs the same however deep they nest.
pub struct Nest<T> {
    /// From each offset up to the next, the innermost range's value.
    stretches: Vec<(usize, Option<T>)>,
}

impl<T: Copy> Nest<T> {
    pub fn new(ranges: impl IntoIterator<Item = (Range<usize>, T)>) -> Self {
        let mut ranges = Vec::from_iter(ranges);
        ranges.sort_by_key(|(range, _)| (range.start, Reverse(range.end)));
        let mut stretches = Vec::with_capacity(2 * ranges.len());
        let mut open: Vec<(usize, T)> = Vec::new();
        for next in ranges.into_iter().map(Some).chain([None]) {
            let start = next.as_ref().map_or(usize::MAX, |(range, _)| range.start);
            while let Some((end, _)) = open.pop_if(|(end, _)| *end <= start) {
                stretches.push((end, open.last().map(|(_, value)| *value)));
            }
            if let Some((range, value)) = next {
                stretches.push((start, Some(value)));
                open.push((open.last().map_or(range.end, |(end, _)| range.end.min(*end)), value));
            }
        }
        Self { stretches }
    }

    pub fn innermost(&self, offset: usize) -> Option<T> {
        let after = self.stretches.partition_point(|(start, _)| *start <= offset);
        self.stretches.get(after.checked_sub(1)?)?.1
    }

    pub fn covers(&self, offset: usize) -> bool {
        self.innermost(offset).is_some()
    }
}

impl Nest<usize> {
    /// Each range's value is its start.
    pub fn of_starts(ranges: &[Range<usize>]) -> Self {
        Self::new(ranges.iter().map(|range| (range.clone(), range.start)))
    }
}
