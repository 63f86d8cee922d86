//! The addresses in `url()`, `image-set()` and `@import`, and others put in their place.

use std::fmt::Write;
use std::ops::Range;

use cssparser::{CowRcStr, Parser, Token, match_ignore_ascii_case};
use foldhash::HashMap;

use super::blocks::opens_block;
use super::edits::{Edit, Replacement};
use super::keyframes::unprefixed;
use super::{Result, Scan};

/// An address that may name one of the app's files: not `https://…`, `//…`, `data:…` or `#…`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Address {
    /// Unescaped, and without spaces around it.
    pub text: String,
    /// A string with its quotes, or a whole `url()` that has none.
    pub span: Range<usize>,
    pub is_import: bool,
}

impl<'i> Scan<'i> {
    /// Reads a value to its `;`, or a function's arguments.
    pub(super) fn addresses_in(&mut self, parser: &mut Parser<'i>, strings: bool) -> Result<()> {
        loop {
            parser.skip_whitespace();
            let start = self.offset(parser);
            match parser.next().ok().cloned() {
                None | Some(Token::Semicolon) => return Ok(()),
                Some(token) => self.address(parser, token, start, strings)?,
            }
        }
    }

    /// Reads the address that `@import` starts with.
    pub(super) fn imported_address(&mut self, parser: &mut Parser<'i>) -> Result<()> {
        parser.skip_whitespace();
        let (state, start, known) = (parser.state(), self.offset(parser), self.addresses.len());
        if let Some(token) = parser.next().ok().cloned().filter(|t| *t != Token::CurlyBracketBlock)
        {
            self.address(parser, token, start, true)?;
        }
        self.addresses[known..].iter_mut().for_each(|address| address.is_import = true);
        parser.reset(&state);
        Ok(())
    }

    fn address(
        &mut self,
        parser: &mut Parser<'i>,
        token: Token<'i>,
        start: usize,
        strings: bool,
    ) -> Result<()> {
        match token {
            Token::UnquotedUrl(text) => self.note_address(&text, start..self.offset(parser)),
            Token::QuotedString(text) if strings => {
                self.note_address(&text, start..self.offset(parser));
            }
            token if opens_block(&token) => {
                let strings = matches!(&token, Token::Function(name) if takes_strings(name));
                self.enter(parser, |scan, inner| {
                    while !inner.is_exhausted() {
                        scan.addresses_in(inner, strings)?;
                    }
                    Ok(())
                })?;
            }
            _ => {}
        }
        Ok(())
    }

    fn note_address(&mut self, text: &CowRcStr<'i>, span: Range<usize>) {
        let text = text.trim_matches(|c| c <= ' ');
        if is_local(text) {
            self.addresses.push(Address { text: text.into(), span, is_import: false });
        }
    }

    /// Returns the old addresses and the names of their new files. Host and folder are left out, as
    /// they can differ between the machine that builds the stylesheet and those that serve it.
    pub fn replace_addresses(&mut self, replacements: &[(String, String)]) -> Result<String> {
        let new: HashMap<_, _> = replacements.iter().map(|(old, new)| (old, new)).collect();
        let mut used = String::new();
        for Address { text, span, .. } in std::mem::take(&mut self.addresses) {
            let Some(address) = new.get(&text).filter(|address| ***address != text) else {
                continue;
            };
            let is_string = self.source[span.clone()].starts_with(['"', '\'']);
            let written =
                if is_string { quoted(address) } else { format!("url({})", quoted(address)) };
            let with = Replacement::Added(self.add(&written, span.start)?);
            self.edits.push(Edit { range: span, with });
            used.extend([&text, "\0", address.rsplit('/').next().unwrap_or_default(), "\0"]);
        }
        self.edits.sort_by_key(Edit::order);
        Ok(used)
    }
}

fn takes_strings(function: &str) -> bool {
    match_ignore_ascii_case! { unprefixed(function),
        "url" | "src" | "image-set" => true,
        _ => false,
    }
}

fn is_local(address: &str) -> bool {
    let has_scheme = address.split_once(':').is_some_and(|(scheme, _)| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
    });
    !(address.is_empty() || has_scheme || address.starts_with('#') || address.starts_with("//"))
}

/// A string that is safe in any encoding, and cannot end a `<style>` or a CDATA section.
fn quoted(address: &str) -> String {
    let mut string = String::from('"');
    for c in address.chars() {
        if (c == ' ' || c.is_ascii_graphic()) && !"\"\\<>".contains(c) {
            string.push(c);
        } else {
            _ = write!(string, "\\{:x} ", u32::from(c));
        }
    }
    string + "\""
}
