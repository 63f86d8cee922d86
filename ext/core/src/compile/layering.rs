//! Puts scoped CSS into one cascade layer, and takes it out again for mail.
//!
//! It only inserts text. Each run of style rules gets a `@layer` block around it, and the source's
//! own layers become sublayers, so the rules keep their order among themselves. One block around
//! everything would not do: `@import` cannot stand in one, and a stray `}` would end it.

use cssparser::{ParseError, Parser, Token, match_ignore_ascii_case};
use memchr::{memchr2, memmem};

use super::scan::{ADDED, is_grouping, layer_name};
use super::source_map::ItemOffsets;
use crate::html::without_ending;
use crate::limits::MAX_DEPTH;
use crate::source::{css_ranges, style_elements};
use crate::splice::Splice;

/// In Tailwind's order. If our CSS were the first to name `components`, that layer would come
/// before `base`, and Tailwind's reset would beat every rule in it.
const TAILWIND_LAYERS: [&str; 5] = ["properties", "theme", "base", "components", "utilities"];

/// `css` with its rules in `layer`. The offsets in `items` are updated to match.
pub fn in_layer(css: &str, layer: &str, items: &mut [ItemOffsets]) -> String {
    let mut layering = Layering { layer, start: 0, insertions: Vec::new() };
    for range in css_ranges(css) {
        layering.start = range.start;
        layering.style(&css[range]);
    }
    let mut result = Splice::of_str(css, 0..css.len(), 0);
    let (mut items, mut shift) = (items.iter_mut().peekable(), 0);
    for (at, text) in &layering.insertions {
        while let Some(item) = items.next_if(|item| item.scoped < *at) {
            item.scoped += shift;
        }
        result.cut(*at..*at).push_str(text);
        shift += text.len();
    }
    items.for_each(|item| item.scoped += shift);
    result.finish()
}

/// `html` with the layer taken out of its styles. `None` if they have none.
pub fn without_layer(html: &[u8]) -> Option<Vec<u8>> {
    memmem::find(html, ADDED.as_bytes())?;
    let mut result = Splice::new(html);
    for style in style_elements(html) {
        let css = &html[style.text.clone()];
        let mut starts = memmem::find_iter(css, ADDED).peekable();
        while let Some(start) = starts.next() {
            let piece = &css[start + ADDED.len()..starts.peek().copied().unwrap_or(css.len())];
            let is_ours = [&b"@"[..], b"layer(", b"}"].iter().any(|it| piece.starts_with(it));
            let last = piece.iter().position(|byte| b"{};)".contains(byte));
            if let Some(last) = last.filter(|&it| is_ours && can_cut(&css[..start], &piece[..it])) {
                let start = style.text.start + start;
                result.cut(start..start + ADDED.len() + last + 1);
            }
        }
    }
    result.finish_if_changed()
}

/// A user's text in a CSS string may have a copy of the comment that flags our layer. Cutting there
/// must not take the string's closing quote along, or join two halves of the style's end tag.
fn can_cut(before: &[u8], piece: &[u8]) -> bool {
    const END_TAG: &str = "</style";
    memchr2(b'"', b'\'', piece).is_none()
        && (1..=END_TAG.len()).all(|length| without_ending(before, &END_TAG[..length]).is_none())
}

/// Whether `name` is one layer's name, with nothing that would need an escape.
pub fn is_layer_name(name: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
    let reserved = ["initial", "inherit", "unset", "revert", "revert-layer"];
    name.chars().all(is_plain)
        && layer_name(&mut Parser::new(name)) == Some(name)
        && !name.split('.').any(|part| reserved.iter().any(|it| part.eq_ignore_ascii_case(it)))
}

fn is_tailwinds(layer: &str) -> bool {
    layer.split('.').next().is_some_and(|outermost| TAILWIND_LAYERS.contains(&outermost))
}

/// What becomes of a rule, as far as its start shows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Treatment {
    /// The rule is wrapped in the layer's block.
    Wrap,
    /// `@media` or its like, which may hold layers of the source's own.
    Enter,
    /// The source's own `@layer` block with the same name as the layer.
    Adopt,
    Leave,
}

/// What ended a rule.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    Brace,
    /// The CSS ended in its block, and a `}` could land in an open string or comment.
    LeftOpen,
    /// The rule has no block, or a browser drops it.
    Other,
}

struct Layering<'a> {
    layer: &'a str,
    /// Where the CSS being read is in the whole text.
    start: usize,
    /// The text to insert at each offset, in order.
    insertions: Vec<(usize, String)>,
}

impl Layering<'_> {
    fn style(&mut self, css: &str) {
        let mut parser = Parser::new(css);
        parser.set_nested_block_limit(MAX_DEPTH);
        if css.starts_with("@charset ") {
            _ = parser.try_parse(|rule| {
                rule.next()?;
                rule.expect_string()?;
                rule.expect_semicolon()
            });
        }
        parser.skip_whitespace();
        if is_tailwinds(self.layer) && !parser.is_exhausted() {
            let order = format!("{ADDED}@layer {};", TAILWIND_LAYERS.join(", "));
            self.insertions.push((self.offset(&parser), order));
        }
        self.rules(&mut parser, true);
    }

    fn rules(&mut self, parser: &mut Parser<'_>, is_top_level: bool) {
        // The end of the latest rule of a block that we have opened.
        let mut run_end = None;
        while !parser.is_exhausted() {
            parser.skip_whitespace();
            let (start, earlier) = (self.offset(parser), self.insertions.len());
            let (treatment, ending) = self.rule(parser, is_top_level);
            if treatment == Treatment::Wrap && ending != Ending::Other {
                if run_end.is_none() {
                    self.insertions.push((start, format!("{ADDED}@layer {}{{", self.layer)));
                }
                run_end = Some(self.offset(parser)).filter(|_| ending == Ending::Brace);
            } else if let Some(end) = run_end.take() {
                self.insertions.insert(earlier, (end, format!("{ADDED}}}")));
            }
        }
        self.insertions.extend(run_end.map(|end| (end, format!("{ADDED}}}"))));
    }

    fn rule(&mut self, parser: &mut Parser<'_>, is_top_level: bool) -> (Treatment, Ending) {
        let (state, start) = (parser.state(), self.offset(parser));
        let at_rule = match parser.next() {
            Ok(Token::CDO | Token::CDC) if is_top_level => {
                return (Treatment::Leave, Ending::Other);
            }
            Ok(Token::AtKeyword(name)) => Some(name.clone()),
            _ => None,
        };
        let treatment = match &at_rule {
            Some(name) => self.at_rule(parser, name, start),
            None => {
                parser.reset(&state);
                Treatment::Wrap
            }
        };
        // Tokens such as a stray `}` are part of a selector at the top level, but not in a block.
        let mut has_stray_token = false;
        loop {
            match parser.next() {
                Err(_) => return (treatment, Ending::Other),
                Ok(Token::Semicolon) if at_rule.is_some() => return (treatment, Ending::Other),
                Ok(Token::Semicolon | Token::CloseCurlyBracket) => has_stray_token = is_top_level,
                Ok(Token::CurlyBracketBlock) => break,
                Ok(_) => {}
            }
        }
        let ending = self.block(parser, treatment);
        (treatment, if has_stray_token { Ending::Other } else { ending })
    }

    fn at_rule(&mut self, parser: &mut Parser<'_>, name: &str, start: usize) -> Treatment {
        let state = parser.state();
        let treatment = match_ignore_ascii_case! { name,
            "layer" => self.own_layers(parser, start),
            "import" => {
                self.import(parser);
                Treatment::Leave
            },
            "scope" => Treatment::Wrap,
            _ => if is_grouping(name) { Treatment::Enter } else { Treatment::Leave },
        };
        parser.reset(&state);
        treatment
    }

    fn block(&mut self, parser: &mut Parser<'_>, treatment: Treatment) -> Ending {
        let mut content_end = self.offset(parser);
        // It fails only past the depth limit, for which the scoper has refused the source.
        _ = parser.parse_nested_block(|block| {
            if treatment == Treatment::Enter {
                self.rules(block, false);
            }
            while block.next().is_ok() {}
            content_end = self.offset(block);
            Ok::<_, ParseError<()>>(())
        });
        if self.offset(parser) == content_end {
            return Ending::LeftOpen;
        }
        if treatment == Treatment::Adopt {
            self.insertions.push((content_end, ADDED.into()));
        }
        Ending::Brace
    }

    /// The prelude of the `@layer` at `start`.
    fn own_layers(&mut self, parser: &mut Parser<'_>, start: usize) -> Treatment {
        let is_anonymous = parser.try_parse(Parser::expect_curly_bracket_block).is_ok();
        if is_anonymous {
            return Treatment::Wrap;
        }
        let mut name = self.own_layer(parser);
        if name == Some(self.layer) && parser.try_parse(Parser::expect_curly_bracket_block).is_ok()
        {
            self.insertions.push((start, ADDED.into()));
            return Treatment::Adopt;
        }
        while name.is_some() && parser.expect_comma().is_ok() {
            name = self.own_layer(parser);
        }
        Treatment::Leave
    }

    /// Reads a layer's name, and turns it into a sublayer's name unless the site has that layer.
    fn own_layer<'i>(&mut self, parser: &mut Parser<'i>) -> Option<&'i str> {
        let name = layer_name(parser)?;
        let rest = name.strip_prefix(self.layer);
        let is_within = rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        if !(is_within || (is_tailwinds(self.layer) && is_tailwinds(name))) {
            self.insertions.push((self.offset(parser) - name.len(), format!("{}.", self.layer)));
        }
        Some(name)
    }

    /// Imported rules outside any layer would beat the source's own.
    fn import(&mut self, parser: &mut Parser<'_>) {
        let start = parser.position();
        if parser.expect_url_or_string().is_err() {
            return;
        }
        let after_address = self.offset(parser);
        match parser.next().cloned() {
            Ok(Token::Function(name)) if name.eq_ignore_ascii_case("layer") => {
                _ = parser.parse_nested_block(|name| {
                    self.own_layer(name);
                    Ok::<_, ParseError<()>>(())
                });
            }
            // A sublayer of an import cannot be anonymous.
            Ok(Token::Ident(name)) if name.eq_ignore_ascii_case("layer") => {
                self.insertions.push((self.offset(parser), format!("({}.imported)", self.layer)));
            }
            // The end of the CSS may have been what closed the address.
            Err(_) if !parser.slice_from(start).trim_end().ends_with(['"', '\'', ')']) => {}
            // Without the space, Chromium's preloader takes the comment for part of the address.
            _ => self.insertions.push((after_address, format!(" {ADDED}layer({})", self.layer))),
        }
    }

    fn offset(&self, parser: &Parser<'_>) -> usize {
        self.start + parser.position().byte_index()
    }
}
