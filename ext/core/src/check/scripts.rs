//! What JavaScript does with a class, going by the code just before each string.

use foldhash::HashSet;

use super::css::{Name, NameKind};
use super::strings::strings;
use super::vocabulary::{Vocabulary, in_name, is_sentence};
use crate::html::Tags;
use crate::template::JOINERS;
use crate::template::ruby::may_become_class;

/// A string that follows one of these is a selector, another kind of name, or text.
const NOT_A_CLASS: &str = "querySelector(|querySelectorAll(|closest(|matches(|getElementById(|\
    contains(|createElement(|EventListener(|Event(|dispatch(|register(|define(|Item(|Attribute(|\
    fetch(|log(|warn(|error(|Error(|alert(|confirm(|textContent =|innerText =|==|!=|from|import|\
    id:|id=|target=";

const SETS_ID: [&str; 3] = [".id =", ".setAttribute(\"id\",", ".setAttribute('id',"];

/// How much of the line before a string is read.
const LEAD_BYTES: usize = 80;

#[derive(Default)]
pub struct Scripts {
    /// Classes that a script may give to an element that is on the page.
    pub set: Vocabulary,
    /// Classes of elements that a script creates, and that belong to no template.
    pub created: Vocabulary,
    /// The ids that a script gives to elements of the page.
    pub ids: Vocabulary,
    /// Words in `data-` values, which a script may turn into classes.
    pub in_data: Vocabulary,
    /// The tags, ids and classes in a `<script type="text/template">`.
    pub in_templates: HashSet<Name>,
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
            let id_receiver = SETS_ID.iter().find_map(|end| lead.strip_suffix(end));
            let receiver = id_receiver.or(lead.rsplit_once(".class").map(|(before, _)| before));
            let is_piece = string.ends_with(JOINERS) || string.contains('$');
            let is_id = is_piece
                && (string.ends_with('_')
                    || string.contains("_$")
                    || lead.ends_with("id =")
                    || lead.ends_with("Id ="));
            let is_about_classes = lead.to_ascii_lowercase().contains("class");
            if receiver.is_some_and(|code| made.contains(last_name(code)))
                || lead.ends_with(" class=")
                || (string.contains('<') && string.contains("class="))
            {
                self.created.add_text(string);
            } else if id_receiver.is_some() {
                self.ids.add_text(string);
            } else if !lead.contains("static targets")
                && !NOT_A_CLASS.split('|').any(|end| lead.ends_with(end))
                && (is_about_classes
                    || (sets_classes && !is_id && !is_prose_or_address(string))
                    || is_one_class(string))
            {
                self.set.add_text(string);
            }
        }
    }

    pub fn add_template(&mut self, html: &str) {
        let text = |bytes| String::from_utf8_lossy(bytes);
        for tag in Tags::new(html.as_bytes()).filter(|tag| !tag.is_end) {
            self.in_templates.insert((NameKind::Tag, text(tag.name).to_ascii_lowercase()));
            for (kind, attribute) in [(NameKind::Class, "class"), (NameKind::Id, "id")] {
                let names = text(tag.attribute(attribute).map_or(&[], |it| it.value));
                self.in_templates.extend(names.split_whitespace().map(|it| (kind, it.to_owned())));
            }
        }
    }

    /// Adds the words of an attribute that scripts read, such as `data-open-class` or `onclick`.
    pub fn add_attribute(&mut self, name: &str, value: &str) {
        if !name.starts_with("data-") || name.contains("class") || name.contains("transition") {
            self.set.add_text(value);
            self.set.add_text(name.rsplit([':', '.']).next().unwrap_or_default());
        } else if may_become_class(name) {
            self.in_data.add_text(value);
        }
    }
}

/// A sentence, a selector, a path or a media type.
fn is_prose_or_address(string: &str) -> bool {
    let before_code = string.split("${").next().unwrap_or_default();
    before_code.contains(['/', '.', '#', '?', '!']) || is_sentence(string)
}

/// Whether the string looks like one class, as `is-open` does in a library's options or in a file
/// of constants.
fn is_one_class(string: &str) -> bool {
    string.contains('-') && !string.ends_with(JOINERS) && string.chars().all(in_name)
}

fn last_name(code: &str) -> &str {
    code.rsplit(|char| !in_name(char)).next().unwrap_or_default()
}
