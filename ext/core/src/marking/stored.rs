//! Passed classes in HTML that goes into a cache. The next caller may be another template, so the
//! marks for them are taken off when the HTML is stored, and written again each time it is used.

use super::names::UNPASSED;
use super::stamp::{Writer, can_be_marked, write_for_classes};
use crate::html::{Tags, unescape, write_bare_attribute};
use crate::splice::Splice;

impl Writer<'_> {
    /// Takes off the marks of the classes that were passed to this writer. An element that has
    /// such a class without the mark wrote the name itself, and is flagged so that it gets none.
    pub fn detach(&self, html: &[u8]) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        for tag in Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)) {
            let Some(class) = tag.attribute("class") else { continue };
            let value = unescape(class.value);
            let written: Vec<_> = value.split(u8::is_ascii_whitespace).collect();
            let passed = self.passed.iter().filter(|passed| !passed.among(&written).is_empty());
            let mut marks: Vec<_> = passed.map(|it| tag.attribute(&it.mark.attribute)).collect();
            if !marks.is_empty() && marks.iter().all(Option::is_none) {
                let at = tag.name_end();
                write_bare_attribute(UNPASSED, &html[at..], result.cut(at..at));
            }
            marks.sort_by_key(|mark| mark.as_ref().map(|mark| mark.span.start));
            for mark in marks.into_iter().flatten().filter(|mark| !mark.value.is_empty()) {
                result.cut(mark.span);
            }
        }
        result.finish_if_changed()
    }

    /// Marks the classes that were passed to this writer, whoever wrote the element.
    pub fn attach(&self, html: &[u8]) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        for tag in Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)) {
            match tag.attribute(UNPASSED) {
                Some(flag) => _ = result.cut(flag.span),
                None => write_for_classes(&[], &self.passed, &tag, &mut result),
            }
        }
        result.finish_if_changed()
    }
}
