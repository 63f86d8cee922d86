use crate::html::without_ending;

/// What may follow "class" in a key whose value is classes, as in `classes:` or `classNames:`.
const ENDINGS: [&str; 6] = ["", "es", "name", "names", "_name", "_names"];

/// Whether a call passes classes under this key.
pub fn names_classes(key: &[u8]) -> bool {
    // Every key of every call comes here, and few have a double s.
    key.windows(2).any(|two| two.eq_ignore_ascii_case(b"ss"))
        && ENDINGS.iter().filter_map(|ending| without_ending(key, ending)).any(|stem| {
            without_ending(stem, "class").or_else(|| without_ending(stem, "klass")).is_some()
        })
}
