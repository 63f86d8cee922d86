//! Finds the name that a mistyped one was meant to be.

/// Past this many comparisons, findings come without a nearest name, and time stays linear.
const MAX_COMPARISONS: usize = 200_000;
const MAX_COMPARED_BYTES: usize = 80;

pub struct Candidates<'a> {
    names: Vec<&'a str>,
    comparisons: usize,
}

impl<'a> Candidates<'a> {
    pub fn new(names: impl Iterator<Item = &'a str>) -> Self {
        Self {
            names: names.filter(|name| name.len() <= MAX_COMPARED_BYTES).collect(),
            comparisons: 0,
        }
    }

    pub fn nearest(&mut self, name: &str) -> Option<String> {
        self.within(name.len().div_ceil(3), name).map(str::to_owned)
    }

    /// A candidate that is one typo away from `name`. Names such as `size-1`, `size-m` and `sizes`
    /// do not count as typos for one another.
    pub fn near_miss(&mut self, name: &str) -> Option<String> {
        let near = self.within(1, name).filter(|_| name.len() > 3)?;
        let stem = |name: &str| {
            let size = name.rsplit_once(['-', '_']).filter(|(_, end)| end.len() <= 2);
            let letters =
                size.map_or(name, |(stem, _)| stem).replace(|it: char| it.is_ascii_digit(), "");
            letters.trim_end_matches('s').to_owned()
        };
        (stem(near) != stem(name)).then(|| near.to_owned())
    }

    fn within(&mut self, allowed: usize, name: &str) -> Option<&'a str> {
        self.comparisons += self.names.len();
        if self.comparisons > MAX_COMPARISONS || name.len() > MAX_COMPARED_BYTES {
            return None;
        }
        let lowercase = name.to_lowercase();
        let similar = self.names.iter().filter(|other| other.len().abs_diff(name.len()) <= allowed);
        let (distance, other) = similar
            .map(|other| (strsim::osa_distance(&lowercase, &other.to_lowercase()), *other))
            .min()?;
        (distance <= allowed && distance < name.len()).then_some(other)
    }
}
