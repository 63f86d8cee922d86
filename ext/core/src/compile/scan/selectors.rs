//! Finds the class selectors in a selector list: <https://drafts.csswg.org/selectors-4/#grammar>

use std::ops::Range;

use cssparser::{CowRcStr, Parser, Token, match_ignore_ascii_case};

use super::blocks::{End, opens_block};
use super::edits::Passage;
use super::parts::{Lead, Part, is_part};
use super::subject::{Combinator, Routes, Subject};
use super::{Reading, Replacement, Result, Scan};
use crate::error::ErrorKind;
use crate::guest::Guest;
use crate::limits::MAX_DEPTH;

/// What the surroundings of a selector list mean for the classes in it.
#[derive(Clone, Copy, Default)]
pub struct SelectorContext {
    /// Classes here are not ours: in `:global()`, or in or past `:deep()`.
    pub is_free: bool,
    /// In `:global()`, where nothing asks for a mark.
    pub is_in_global: bool,
    /// `&` stands for `:global()` selectors.
    pub parent_is_global: bool,
    /// The rule can apply though no element has the classes here, as in `:not()`.
    pub is_optional: bool,
    /// How many brackets are around the list.
    pub depth: usize,
}

pub struct SelectorList {
    pub end: End,
    pub only_single_classes: bool,
    pub count: usize,
    /// From the first token to the last, without the whitespace around.
    pub span: Option<Range<usize>>,
    pub starts_with_type: bool,
    /// Empty for the helper, which confines nothing.
    pub selectors: Vec<Complex>,
}

/// One selector of a list, as far as it has been read.
#[derive(Default)]
pub struct Complex {
    /// From its first token to its last.
    pub written: Passage,
    /// A combinator lacks its compound, or a token ends with its line. It is never copied.
    pub is_broken: bool,
    pub routes: Routes,
    /// The selector requires one of the sheet's classes, and so cannot match by accident once they
    /// are renamed.
    pub anchored: bool,
    pub subject: Subject,
    /// How often it has `&`, at any depth.
    pub nestings: usize,
    /// An `&` has to match for the selector to match, which is not so for `:not(&)`.
    pub requires_parent: bool,
    pub starts_with_combinator: bool,
    tokens: usize,
    classes: usize,
}

impl Complex {
    /// The same selector, taken as one that has `subject`.
    pub fn with_subject(&self, subject: Subject) -> Self {
        Self { written: self.written.clone(), routes: Routes::default(), subject, ..*self }
    }

    /// Whether a nested selector gets an `&` before it that is not written.
    pub fn is_relative(&self) -> bool {
        self.nestings == 0 || self.starts_with_combinator
    }
}

impl<'i> Scan<'i> {
    /// The parts of a selector list, or of any other prelude, as far as a `{`.
    pub fn parts_of(text: &'i str) -> Vec<Part<'i>> {
        let (mut scan, mut parser) =
            (Self::new(text, &Default::default(), Reading::Trace), Parser::new(text));
        parser.set_nested_block_limit(MAX_DEPTH);
        _ = scan.selector_list(&mut parser, SelectorContext::default());
        scan.trace.unwrap_or_default().parts
    }

    pub(super) fn selector_argument(
        &mut self,
        parser: &mut Parser<'i>,
        within: SelectorContext,
    ) -> Result<SelectorList> {
        let within = SelectorContext { depth: within.depth + 1, ..within };
        self.enter(parser, |scan, argument| scan.selector_list(argument, within))
    }

    pub(super) fn selector_list(
        &mut self,
        parser: &mut Parser<'i>,
        within: SelectorContext,
    ) -> Result<SelectorList> {
        let mut list = SelectorList {
            end: End::Input,
            only_single_classes: true,
            count: 0,
            span: None,
            starts_with_type: false,
            selectors: Vec::new(),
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
                // With a guard after it, `--a { }` would read as a custom property. No element has
                // such a name, so it is no loss that the guard goes first.
                if matches!(token, Token::Ident(name) if name.starts_with("--")) {
                    complex.subject.current.guard_before = Some(start);
                }
            }
            if complex.tokens == 0 {
                let edits = self.edits.len();
                complex.written = Passage { text: start..start, edits: edits..edits };
            }
            let part = self.trace.as_mut().filter(|_| is_part(token)).map(|trace| {
                trace.start_part(Part {
                    lead,
                    token: token.clone(),
                    span: start..start,
                    depth: within.depth,
                    starts_selector: complex.tokens == 0,
                    starts_compound: complex.subject.current.span.is_empty(),
                })
            });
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
                    self.end_selector(&mut list, &mut complex);
                    complex = Complex::default();
                    lead = Lead::None;
                }
                Token::Delim(sign @ ('>' | '+' | '~')) => {
                    complex.subject.end_compound();
                    complex.is_broken |= complex.subject.combinator != Combinator::Descendant;
                    self.facts.has_child_combinator |= *sign == '>';
                    complex.subject.combinator =
                        if *sign == '>' { Combinator::Child } else { Combinator::Sibling };
                    complex.starts_with_combinator |= complex.tokens == 0;
                    complex.tokens += 1;
                    lead = Lead::None;
                }
                token => {
                    complex.tokens += 1;
                    lead = match (lead, token) {
                        (_, Token::Delim('.')) => Lead::Dot,
                        (Lead::Colon(colon), Token::Colon) => Lead::TwoColons(colon),
                        (_, Token::Colon) => Lead::Colon(start),
                        (_, token) => {
                            let token = token.clone();
                            self.simple_selector(parser, token, start, lead, &mut complex, within)?;
                            Lead::None
                        }
                    };
                    complex.subject.extend(start..self.offset(parser));
                }
            }
            complex.written.text.end = self.offset(parser);
            if let Some((index, trace)) = part.zip(self.trace.as_mut()) {
                trace.parts[index].span.end = complex.written.text.end;
            }
            list.span.get_or_insert(start..start).end = self.offset(parser);
        };
        self.end_selector(&mut list, &mut complex);
        Ok(list)
    }

    fn simple_selector(
        &mut self,
        parser: &mut Parser<'i>,
        token: Token<'i>,
        start: usize,
        lead: Lead,
        complex: &mut Complex,
        mut within: SelectorContext,
    ) -> Result<()> {
        within.is_free |= complex.subject.deep.is_some();
        let compound = &mut complex.subject.current;
        match (lead, token) {
            (_, Token::Delim('&')) => {
                compound.is_global |= within.parent_is_global && compound.span.is_empty();
                (compound.is_parent, compound.may_be_parent) = (true, true);
                complex.nestings += 1;
                complex.requires_parent = true;
            }
            (Lead::Dot, Token::Ident(name)) if !within.is_free => {
                self.class(name, start..self.offset(parser), complex, within);
            }
            (Lead::None, Token::Ident(name)) => compound.type_selector(&name),
            (Lead::Colon(colon), Token::Ident(name)) if name.eq_ignore_ascii_case("global") => {
                self.errors.push(*ErrorKind::GlobalWithoutSelector.at(colon));
            }
            (Lead::Colon(colon), Token::Ident(name)) => compound.pseudo_class(&name, colon),
            (Lead::TwoColons(colon), Token::Ident(name)) => compound.pseudo_element(&name, colon),
            (Lead::Colon(colon), Token::Function(name)) => {
                self.pseudo_function(parser, &name, colon, complex, within)?;
            }
            (Lead::TwoColons(colon), Token::Function(name)) => {
                compound.pseudo_element(&name, colon);
                // In other pseudo-elements, a dot names a view transition's class or a WebVTT
                // cue's.
                if name.eq_ignore_ascii_case("slotted") {
                    self.selector_argument(parser, within)?;
                } else {
                    self.skip_block(parser)?;
                }
            }
            // These run to the end of the line, and would swallow a guard that came after them.
            (_, Token::BadString(_) | Token::Delim('\\')) => {
                compound.guard_before.get_or_insert(start);
                complex.is_broken = true;
            }
            (_, token) if opens_block(&token) => self.skip_block(parser)?,
            _ => {}
        }
        Ok(())
    }

    fn class(
        &mut self,
        name: CowRcStr<'i>,
        written: Range<usize>,
        complex: &mut Complex,
        within: SelectorContext,
    ) {
        if let Some(trace) = self.trace.as_mut().filter(|_| !within.is_optional) {
            trace.class(name.clone(), written.start);
        }
        if self.mark.is_some() {
            complex.subject.current.classes.push(written);
        } else {
            self.insert(written.start, Replacement::Prefix);
        }
        self.classes.push(name);
        complex.classes += 1;
        complex.anchored = true;
    }

    fn pseudo_function(
        &mut self,
        parser: &mut Parser<'i>,
        name: &str,
        colon: usize,
        complex: &mut Complex,
        within: SelectorContext,
    ) -> Result<()> {
        if let Some(guest) = self.mark.as_ref().and_then(|_| Guest::named(name)) {
            return self.guest(parser, guest, colon, complex, within);
        }
        let is_alternatives = match_ignore_ascii_case! { name,
            "global" => return self.global(parser, colon, complex, within),
            "deep" if !self.is_helper => return self.deep(parser, colon, complex, within),
            "is" | "where" => true,
            _ => false,
        };
        complex.subject.current.pseudo_class(name, colon);
        let is_optional = within.is_optional || name.eq_ignore_ascii_case("not");
        let mut selectors =
            self.selector_argument(parser, SelectorContext { is_optional, ..within })?.selectors;
        complex.nestings += selectors.iter().map(|selector| selector.nestings).sum::<usize>();
        if is_alternatives {
            complex.anchored |= selectors.iter().all(|selector| selector.anchored);
            // A renamed class holds a selector to the template as well as `&` does.
            let holds = |one: &Complex| one.requires_parent || one.anchored && self.mark.is_none();
            complex.requires_parent |= selectors.iter().all(holds);
            if self.mark.is_some() && !within.is_free {
                self.add_routes(complex, &mut selectors)?;
            }
            complex.subject.current.may_be(selectors.into_iter().map(|selector| selector.subject));
        }
        Ok(())
    }

    fn end_selector(&mut self, list: &mut SelectorList, complex: &mut Complex) {
        list.count += 1;
        list.only_single_classes &= complex.classes == 1 && complex.tokens == 2;
        if !self.is_helper {
            complex.subject.end_compound();
            complex.is_broken |= complex.subject.combinator != Combinator::Descendant;
            complex.written.edits.end = self.edits.len();
            list.selectors.push(std::mem::take(complex));
        }
    }
}
