//! Finds the class selectors in a selector list: <https://drafts.csswg.org/selectors-4/#grammar>

use std::ops::Range;

use cssparser::{Parser, Token, match_ignore_ascii_case};

use super::blocks::{End, opens_block};
use super::confine::{Confine, Subject};
use super::{Replacement, Result, Scan};
use crate::error::ErrorKind;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// A style rule's prelude. `anchored`: an enclosing rule requires one of our classes.
    Rule {
        anchored: bool,
    },
    Argument,
    /// Anywhere inside `:global()`.
    Global,
}

pub struct SelectorList {
    pub end: End,
    /// Every selector requires one of our classes, and so cannot match by accident.
    pub anchored: bool,
    pub only_single_classes: bool,
    count: usize,
    /// From the first token to the last, without the whitespace around.
    span: Option<Range<usize>>,
    starts_with_type: bool,
}

/// One selector of a list, as far as it has been read.
#[derive(Default)]
struct Complex {
    anchored: bool,
    tokens: usize,
    classes: usize,
    subject: Subject,
}

/// The punctuation just before a name, which gives the name its meaning.
#[derive(Clone, Copy)]
enum Lead {
    None,
    Dot,
    Colon(usize),
    TwoColons(usize),
}

impl<'i> Scan<'i> {
    pub(super) fn selector_argument(
        &mut self,
        parser: &mut Parser<'i>,
        place: Place,
    ) -> Result<SelectorList> {
        self.enter(parser, |scan, argument| scan.selector_list(argument, place))
    }

    pub(super) fn selector_list(
        &mut self,
        parser: &mut Parser<'i>,
        place: Place,
    ) -> Result<SelectorList> {
        let mut list = SelectorList {
            end: End::Input,
            anchored: true,
            only_single_classes: true,
            count: 0,
            span: None,
            starts_with_type: false,
        };
        let mut complex = Complex::default();
        let mut lead = Lead::None;
        list.end = loop {
            let start = self.offset(parser);
            let Ok(token) = parser.next_including_whitespace_and_comments() else {
                break End::Input;
            };
            if list.span.is_none() {
                list.starts_with_type = matches!(token, Token::Ident(_) | Token::Delim('*' | '|'));
            }
            match token {
                Token::CurlyBracketBlock => break End::Block,
                Token::Semicolon => break End::Semicolon,
                Token::Comment(_) => continue,
                Token::WhiteSpace(_) => {
                    complex.subject.end_compound();
                    lead = Lead::None;
                    continue;
                }
                Token::Comma => {
                    self.end_selector(&mut list, std::mem::take(&mut complex), place);
                    lead = Lead::None;
                }
                Token::Delim('>' | '+' | '~') => {
                    complex.subject.end_compound();
                    complex.tokens += 1;
                    lead = Lead::None;
                }
                token => {
                    let token = token.clone();
                    complex.tokens += 1;
                    lead = self.simple_selector(parser, token, start, lead, &mut complex, place)?;
                    complex.subject.extend(start..self.offset(parser));
                }
            }
            list.span.get_or_insert(start..start).end = self.offset(parser);
        };
        self.end_selector(&mut list, complex, place);
        Ok(list)
    }

    fn simple_selector(
        &mut self,
        parser: &mut Parser<'i>,
        token: Token<'i>,
        start: usize,
        lead: Lead,
        complex: &mut Complex,
        place: Place,
    ) -> Result<Lead> {
        match (lead, token) {
            (_, Token::Delim('.')) => return Ok(Lead::Dot),
            (Lead::Colon(colon), Token::Colon) => return Ok(Lead::TwoColons(colon)),
            (_, Token::Colon) => return Ok(Lead::Colon(start)),
            (_, Token::Delim('&')) => complex.subject.nesting_selector(),
            (Lead::Dot, Token::Ident(name)) if place != Place::Global => {
                self.insert(start, Replacement::Prefix);
                self.classes.push(name);
                complex.classes += 1;
                complex.anchored = true;
            }
            (Lead::None, Token::Ident(name)) => complex.subject.type_selector(&name),
            (Lead::Colon(colon), Token::Ident(name)) if name.eq_ignore_ascii_case("global") => {
                self.misuse.get_or_insert(ErrorKind::GlobalWithoutSelector.at(colon));
            }
            (Lead::Colon(colon), Token::Ident(name)) => complex.subject.pseudo_class(&name, colon),
            (Lead::TwoColons(colon), Token::Ident(name)) => {
                complex.subject.pseudo_element(&name, colon)
            }
            (Lead::Colon(colon), Token::Function(name)) => match_ignore_ascii_case! { &name,
                "global" => self.global(parser, colon, &mut complex.subject)?,
                "is" | "where" => complex.anchored |= self.selector_argument(parser, place.within())?.anchored,
                _ => _ = self.selector_argument(parser, place.within())?,
            },
            (Lead::TwoColons(colon), Token::Function(name)) => {
                complex.subject.pseudo_element(&name, colon);
                // In the others a dot names a view transition's class or a WebVTT cue's.
                if name.eq_ignore_ascii_case("slotted") {
                    self.selector_argument(parser, place.within())?;
                } else {
                    self.skip_block(parser)?;
                }
            }
            (_, token) if opens_block(&token) => self.skip_block(parser)?,
            _ => {}
        }
        Ok(Lead::None)
    }

    /// Unwraps `:global(…)`, or makes it `:is(…)` where the bare argument would mean something else.
    fn global(
        &mut self,
        parser: &mut Parser<'i>,
        colon: usize,
        subject: &mut Subject,
    ) -> Result<()> {
        let start = parser.position();
        let argument = self.selector_argument(parser, Place::Global)?;
        let Some(span) = argument.span else {
            self.misuse.get_or_insert(ErrorKind::GlobalWithoutSelector.at(colon));
            return Ok(());
        };
        let starts_compound = subject.global(colon);
        let text = &parser.slice_from(start)[..span.end - self.base - start.byte_index()];
        let (open, close) = if argument.count > 1 || (argument.starts_with_type && !starts_compound)
        {
            (":is(", ")")
        } else if ends_in_hex_escape(text) {
            // Otherwise the escape would swallow a space that follows.
            ("", "/**/")
        } else {
            ("", "")
        };
        self.replace(colon..span.start, open);
        self.replace(span.end..self.offset(parser), close);
        Ok(())
    }

    fn end_selector(&mut self, list: &mut SelectorList, complex: Complex, place: Place) {
        list.count += 1;
        list.anchored &= complex.anchored;
        list.only_single_classes &= complex.classes == 1 && complex.tokens == 2;
        if self.confine != Confine::No
            && !complex.anchored
            && place == (Place::Rule { anchored: false })
        {
            self.confine_subject(complex.subject);
        }
    }
}

impl Place {
    fn within(self) -> Self {
        if self == Self::Global { self } else { Self::Argument }
    }
}

fn ends_in_hex_escape(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_ascii_hexdigit()).ends_with('\\')
}
