//! Reads code that is not parsed, such as a gem's or a model's, for the classes that it may give.

use super::Usage;
use super::vocabulary::in_name;

/// How far after the word `class` its value may start, as in `classList.toggle("`.
const MAX_LEAD_BYTES: usize = 24;
/// Bounded, since all of a minified file is one line.
const MAX_VALUE_BYTES: usize = 300;

impl Usage {
    /// A gem has nearly every plain word, so there only a word with a hyphen or `__` counts by
    /// itself. The app's own code may print any of its words, as in `class="<%= post.status %>"`.
    pub fn of_library(source: &str, is_own: bool) -> Self {
        let mut usage = Self::default();
        let is_comment = |line: &&str| ["# ", "// ", "* "].iter().any(|it| line.starts_with(it));
        for line in source.lines().map(str::trim_ascii_start).filter(|line| !is_comment(line)) {
            if line.contains("lass") {
                class_values(line).for_each(|value| usage.scripts.created.add_text(value));
            }
            if is_own {
                usage.mentioned.add_text(line);
            }
            if line.contains('-') || line.contains("__") {
                let words = line.split(|char| !in_name(char));
                let joined = words.filter(|word| word.contains('-') || word.contains("__"));
                joined.for_each(|word| usage.scripted.add_text(word));
            }
        }
        usage
    }
}

/// The strings in `class="a"`, `css_class: "a"`, `classList.add("a")` and their like.
fn class_values(line: &str) -> impl Iterator<Item = &str> {
    line.split("lass").skip(1).filter_map(|rest| {
        let rest = rest.strip_prefix(['"', '\'']).unwrap_or(rest);
        let (lead, value) = rest.split_once(['"', '\'', '`'])?;
        let lead = lead.trim_end_matches([' ', '\\', '[']);
        let is_value = lead.len() <= MAX_LEAD_BYTES && lead.ends_with(['=', ':', '>', '(', ',']);
        let value = value.split(['"', '\'', '`']).next()?;
        (is_value && value.len() <= MAX_VALUE_BYTES).then_some(value)
    })
}
