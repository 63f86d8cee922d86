//! Another template's elements that a sheet can select by how they came into its template. Each kind
//! has a mark of its own, such as `data-a0123456789-child`. It is an attribute apart from the sheet's
//! mark because an element can have both, as in a partial that renders itself.

/// Why another template's element is within a sheet's reach.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Guest {
    /// The caller wrote it in a block, a slot or an argument.
    Slotted,
    /// It is an outermost element of a partial or a component that the template renders.
    Child,
}

impl Guest {
    pub const ALL: [Self; 2] = [Self::Slotted, Self::Child];

    /// The name of the pseudo-class, which is also the ending of the mark.
    pub fn name(self) -> &'static str {
        match self {
            Self::Slotted => "slotted",
            Self::Child => "child",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|guest| name.eq_ignore_ascii_case(guest.name()))
    }

    /// The mark for this kind of guest, given the sheet's own `mark`.
    pub fn attribute(self, mark: &str) -> String {
        format!("{mark}-{}", self.name())
    }
}

/// The length of the `-slotted` or `-child` that `text` starts with, or 0.
pub fn ending_length(text: &[u8]) -> usize {
    let Some(rest) = text.strip_prefix(b"-") else { return 0 };
    let guest = Guest::ALL.into_iter().find(|guest| rest.starts_with(guest.name().as_bytes()));
    guest.map_or(0, |guest| 1 + guest.name().len())
}

/// The sheet's mark, for one of its marks for guests. Any other name is given back as it is.
pub fn without_ending(name: &[u8]) -> &[u8] {
    let stem = |guest: Guest| name.strip_suffix(guest.name().as_bytes())?.strip_suffix(b"-");
    Guest::ALL.into_iter().find_map(stem).unwrap_or(name)
}
