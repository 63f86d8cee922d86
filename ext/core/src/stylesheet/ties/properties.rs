//! Which properties set the same thing. Logical ones are read as in horizontal, left-to-right text.

/// These set each property whose name is their own and more words, as `font` sets `font-size`.
const SHORTHANDS_BY_NAME: [&str; 18] = [
    "animation",
    "background",
    "background-position",
    "border-image",
    "column-rule",
    "container",
    "font",
    "font-variant",
    "grid-column",
    "grid-row",
    "grid-template",
    "list-style",
    "mask",
    "overscroll-behavior",
    "text-decoration",
    "text-emphasis",
    "text-wrap",
    "transition",
];

/// Other shorthands and aliases, with what they set.
const SETS: [(&str, &[&str]); 21] = [
    ("block-size", &["height"]),
    ("columns", &["column-count", "column-width"]),
    ("flex", &["flex-basis", "flex-grow", "flex-shrink"]),
    ("flex-flow", &["flex-direction", "flex-wrap"]),
    ("font", &["line-height"]),
    ("gap", &["column-gap", "row-gap"]),
    ("grid", &["grid-template", "grid-auto-columns", "grid-auto-flow", "grid-auto-rows"]),
    ("grid-area", &["grid-column", "grid-row"]),
    ("inline-size", &["width"]),
    ("max-block-size", &["max-height"]),
    ("max-inline-size", &["max-width"]),
    ("min-block-size", &["min-height"]),
    ("min-inline-size", &["min-width"]),
    ("outline", &["outline-color", "outline-style", "outline-width"]),
    ("overflow", &["overflow-x", "overflow-y"]),
    ("place-content", &["align-content", "justify-content"]),
    ("place-items", &["align-items", "justify-items"]),
    ("place-self", &["align-self", "justify-self"]),
    ("white-space", &["white-space-collapse", "text-wrap"]),
    ("word-wrap", &["overflow-wrap"]),
    ("border", &["border-image"]),
];

const BOXES: [&str; 6] =
    ["border", "inset", "margin", "padding", "scroll-margin", "scroll-padding"];

/// Each with one bit for each side that it names: top, right, bottom and left.
const SIDES: [(&str, u8); 11] = [
    ("", 0b1111),
    ("-top", 0b1000),
    ("-right", 0b0100),
    ("-bottom", 0b0010),
    ("-left", 0b0001),
    ("-block", 0b1010),
    ("-block-start", 0b1000),
    ("-block-end", 0b0010),
    ("-inline", 0b0101),
    ("-inline-start", 0b0001),
    ("-inline-end", 0b0100),
];

pub fn overlap(first: &str, second: &str) -> bool {
    if first.starts_with("--") || second.starts_with("--") {
        return first == second;
    }
    if let Some((first, second)) = Edges::of(first).zip(Edges::of(second)) {
        return first.overlap(&second);
    }
    sets(first, second) || sets(second, first)
}

fn sets(shorthand: &str, property: &str) -> bool {
    let is_named_after = property.strip_prefix(shorthand).is_some_and(|it| it.starts_with('-'));
    let mut listed = SETS.iter().filter(|(name, _)| *name == shorthand).flat_map(|(_, all)| *all);
    shorthand == property
        || shorthand == "all"
        || (shorthand == "border-radius" && property.ends_with("-radius"))
        || (is_named_after && SHORTHANDS_BY_NAME.contains(&shorthand))
        || listed.any(|part| sets(part, property))
}

/// A property for some sides of a box, such as `margin-inline` or `border-top-color`.
struct Edges {
    of_box: &'static str,
    sides: u8,
    /// For a border, which of its color, style and width. `None` is all three.
    aspect: Option<&'static str>,
}

impl Edges {
    fn of(name: &str) -> Option<Self> {
        let is_offset = ["top", "right", "bottom", "left"].contains(&name);
        let name = if is_offset { &format!("inset-{name}") } else { name };
        let (of_box, rest) = BOXES.iter().find_map(|&it| Some((it, name.strip_prefix(it)?)))?;
        let aspect = ["-color", "-style", "-width"].into_iter().find(|it| rest.ends_with(it));
        let side = rest.strip_suffix(aspect.unwrap_or_default())?;
        SIDES.iter().find(|(it, _)| *it == side).map(|&(_, sides)| Self { of_box, sides, aspect })
    }

    fn overlap(&self, other: &Self) -> bool {
        self.of_box == other.of_box
            && self.sides & other.sides != 0
            && self.aspect.zip(other.aspect).is_none_or(|(own, others)| own == others)
    }
}
