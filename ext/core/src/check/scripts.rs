//! What JavaScript does with a class, going by the code just before each string.

use foldhash::HashSet;

use super::strings::strings;
use super::vocabulary::{Vocabulary, in_name};
use crate::template::JOINERS;

/// A string after one of these finds something, or is an id.
const NOT_A_CLASS: [&str; 13] = [
    "querySelector(",
    "querySelectorAll(",
    "closest(",
    "matches(",
    "getElementById(",
    "contains(",
    "createElement(",
    "addEventListener(",
    "from",
    "import",
    ".id =",
    "id:",
    "id=",
];

/// How much of the line before a string is read.
const LEAD_BYTES: usize = 80;

#[derive(Default)]
pub struct Scripts {
    /// May be given to an element that is on the page.
    pub set: Vocabulary,
    /// Given to an element that the script makes, which is no template's.
    pub created: Vocabulary,
    /// In a `data-` value whose name does not say what it is for.
    pub in_data: Vocabulary,
}

impl Scripts {
    pub fn add_script(&mut self, source: &str) {
        let made =
            HashSet::from_iter(source.split("document.createElement").filter_map(|before| {
                Some(last_name(before.trim_end().strip_suffix('=')?.trim_end()))
            }));
        let sets_classes = ["classList", "className", "Class", "class\"", "class'", "class="]
            .iter()
            .any(|api| source.contains(api));
        for string in strings(source) {
            let quote = string.as_ptr().addr() - source.as_ptr().addr() - 1;
            let start =
                (quote.saturating_sub(LEAD_BYTES)..quote).find(|at| source.is_char_boundary(*at));
            let lead = source[start.unwrap_or(quote)..quote]
                .rsplit(['\n', ';'])
                .next()
                .unwrap_or_default()
                .trim_end();
            let receiver = lead.rsplit_once(".class").map(|(before, _)| last_name(before));
            let is_piece = string.ends_with(JOINERS) || string.contains('$');
            let is_id = is_piece
                && (string.ends_with('_')
                    || string.contains("_$")
                    || lead.ends_with("id =")
                    || lead.ends_with("Id ="));
            let is_about_classes = lead.to_ascii_lowercase().contains("class");
            if receiver.is_some_and(|name| made.contains(name))
                || lead.ends_with(" class=")
                || (string.contains('<') && string.contains("class="))
            {
                self.created.add_text(string);
            } else if !lead.contains("static targets")
                && !NOT_A_CLASS.iter().any(|end| lead.ends_with(end))
                && (is_about_classes || (sets_classes && !is_id) || is_one_class(string))
            {
                self.set.add_text(string);
            }
        }
    }

    /// `name` is that of an attribute for scripts.
    pub fn add_attribute(&mut self, name: &str, value: &str) {
        if !name.starts_with("data-") || name.contains("class") || name.contains("transition") {
            self.set.add_text(value);
            self.set.add_text(name.rsplit([':', '.']).next().unwrap_or_default());
        } else if !["-controller", "-action", "-target"].iter().any(|end| name.ends_with(end)) {
            self.in_data.add_text(value);
        }
    }
}

/// As `is-open` in a library's options, or in a file of constants.
fn is_one_class(string: &str) -> bool {
    string.contains('-') && !string.ends_with(JOINERS) && string.chars().all(in_name)
}

fn last_name(code: &str) -> &str {
    code.rsplit(|char| !in_name(char)).next().unwrap_or_default()
}
