//! Many scoped sources as one file, in which each means what it does inline.

mod compact;

use std::ops::Range;

use compact::Compactor;

use crate::html::{Tag, unescape};
use crate::source::{is_html, style_elements};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Stylesheet {
    pub css: String,
    /// The indexes of the sources that are left out, because they would mean something else in it.
    pub inline: Vec<usize>,
}

/// A source cannot share a file with others.
struct MustStayInline;

/// Joins `sources`, which are `<style>` elements or bare CSS, without comments or indentation.
pub fn stylesheet<S: AsRef<str>>(sources: &[S]) -> Stylesheet {
    let mut file = Stylesheet::default();
    for (index, source) in sources.iter().enumerate() {
        let length = file.css.len();
        if append(source.as_ref(), &mut file.css).is_err() {
            file.css.truncate(length);
            file.inline.push(index);
        }
    }
    // Inline, the page gave the encoding. A server may not name one for a file.
    if !file.css.is_ascii() {
        file.css.insert_str(0, "@charset \"UTF-8\";\n");
    }
    file
}

fn append(source: &str, out: &mut String) -> Result<(), MustStayInline> {
    if !is_html(source) {
        return append_style(source, 0..source.len(), None, out);
    }
    style_elements(source.as_bytes())
        .try_for_each(|style| append_style(source, style.text.clone(), media_of(&style)?, out))
}

fn append_style(
    source: &str,
    text: Range<usize>,
    media: Option<String>,
    out: &mut String,
) -> Result<(), MustStayInline> {
    let start = out.len();
    if let Some(media) = &media {
        out.push_str("@media ");
        Compactor::new(media, out).media_queries()?;
        out.push('{');
    }
    let body = out.len();
    Compactor::new(&source[text], out).rules(media.is_some())?;
    if out.len() == body {
        out.truncate(start);
    } else {
        out.push_str(if media.is_some() { "}\n" } else { "\n" });
    }
    Ok(())
}

/// The condition under which a `<style>` applies, if a rule can say it.
fn media_of(style: &Tag<'_>) -> Result<Option<String>, MustStayInline> {
    let value = |name| {
        let value = unescape(style.attribute(name)?.value);
        Some(String::from_utf8_lossy(&value).into_owned()).filter(|value| !value.is_empty())
    };
    // A title puts it in a set of styles that can be switched off.
    let is_css = value("type").is_none_or(|kind| kind.eq_ignore_ascii_case("text/css"));
    if !is_css || value("title").is_some() {
        return Err(MustStayInline);
    }
    Ok(value("media").filter(|media| !["", "all"].contains(&media.trim_ascii())))
}
