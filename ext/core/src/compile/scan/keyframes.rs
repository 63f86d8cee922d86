//! Renames the `@keyframes` that a source defines, and their uses in it. A name that it does not define
//! may be that of another sheet of its template.

use cssparser::{CowRcStr, Parser, Token, match_ignore_ascii_case};
use foldhash::{HashMap, HashSet};

use super::blocks::{End, opens_block};
use super::context::Context;
use super::edits::Edit;
use super::selectors::SelectorContext;
use super::{Replacement, Result, Scan};
use crate::prefix;

#[derive(Default)]
pub struct Keyframes<'i> {
    defined: HashSet<CowRcStr<'i>>,
    /// Definitions and uses, each with the offset of its first character.
    names: Vec<(CowRcStr<'i>, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Property {
    Name,
    Shorthand,
}

impl Property {
    pub fn named(name: &str) -> Option<Self> {
        match_ignore_ascii_case! { unprefixed(name),
            "animation" => Some(Self::Shorthand),
            "animation-name" => Some(Self::Name),
            _ => None,
        }
    }
}

/// The longhands of `animation` that take keywords. A keyword goes to its longhand if that is
/// still free, and is the name otherwise: <https://drafts.csswg.org/css-animations-1/#animation>
#[derive(Clone, Copy)]
enum Longhand {
    Easing,
    IterationCount,
    Direction,
    FillMode,
    PlayState,
    Duration,
}

type Taken = [bool; 6];

impl Longhand {
    fn of(token: &Token<'_>) -> Option<Self> {
        match token {
            Token::Number { .. } => Some(Self::IterationCount),
            Token::Dimension { .. } => Some(Self::Duration),
            Token::Function(name) => match_ignore_ascii_case! { name,
                "linear" | "steps" | "cubic-bezier" => Some(Self::Easing),
                _ => None,
            },
            Token::Ident(name) => match_ignore_ascii_case! { name,
                "linear" | "ease" | "ease-in" | "ease-out" | "ease-in-out" | "step-start" | "step-end" => {
                    Some(Self::Easing)
                },
                "infinite" => Some(Self::IterationCount),
                "normal" | "reverse" | "alternate" | "alternate-reverse" => Some(Self::Direction),
                "none" | "forwards" | "backwards" | "both" => Some(Self::FillMode),
                "running" | "paused" => Some(Self::PlayState),
                "auto" => Some(Self::Duration),
                _ => None,
            },
            _ => None,
        }
    }
}

/// `-webkit-keyframes` as `keyframes`.
pub fn unprefixed(name: &str) -> &str {
    name.strip_prefix('-').and_then(|rest| rest.split_once('-')).map_or(name, |(_, name)| name)
}

/// The keyframes name that a token gives, and the offset of its first character.
fn name_in<'i>(token: &Token<'i>, start: usize) -> Option<(CowRcStr<'i>, usize)> {
    match token {
        Token::QuotedString(name) => Some((name.clone(), start + 1)),
        Token::Ident(name) => match_ignore_ascii_case! { name,
            "none" | "default" | "initial" | "inherit" | "unset" | "revert" | "revert-layer" => None,
            _ => Some((name.clone(), start)),
        },
        _ => None,
    }
}

impl<'i> Scan<'i> {
    pub(super) fn keyframes_rule(&mut self, parser: &mut Parser<'i>) -> Result<()> {
        parser.skip_whitespace();
        let (state, start) = (parser.state(), self.offset(parser));
        let first = parser.next().ok().cloned();
        parser.reset(&state);
        let end = if first == Some(Token::Colon) {
            // `@keyframes :global(name)` unwraps just as the selector does.
            self.selector_list(
                parser,
                SelectorContext { is_free: true, ..SelectorContext::default() },
            )?
            .end
        } else {
            self.skip_to_end(parser)?
        };
        if end != End::Block {
            return Ok(());
        }
        if let (Some(keyframes), Some(name)) =
            (&mut self.keyframes, first.and_then(|token| name_in(&token, start)))
        {
            keyframes.defined.insert(name.0.clone());
            keyframes.names.push(name);
        }
        if !self.reads_addresses {
            return self.skip_block(parser);
        }
        let inner = Context {
            in_block: true,
            in_keyframes: true,
            takes_declarations: true,
            ..Context::default()
        };
        self.enter(parser, |scan, block| scan.contents(block, &inner))
    }

    /// `50% { }`, or whatever else stands in `@keyframes`. It holds no names of ours.
    pub(super) fn keyframe(
        &mut self,
        parser: &mut Parser<'i>,
        context: &Context<'_>,
    ) -> Result<()> {
        if self.skip_to_end(parser)? == End::Block {
            self.enter(parser, |scan, block| scan.contents(block, context))?;
        }
        Ok(())
    }

    pub(super) fn animation_value(
        &mut self,
        parser: &mut Parser<'i>,
        property: Property,
    ) -> Result<()> {
        self.animations(parser, property, &mut Taken::default())
    }

    fn animations(
        &mut self,
        parser: &mut Parser<'i>,
        property: Property,
        taken: &mut Taken,
    ) -> Result<()> {
        loop {
            parser.skip_whitespace();
            let start = self.offset(parser);
            let Ok(token) = parser.next() else { return Ok(()) };
            let is_longhand = property == Property::Shorthand
                && Longhand::of(token).is_some_and(|longhand| {
                    !std::mem::replace(&mut taken[longhand as usize], true)
                });
            match token {
                Token::Semicolon | Token::Delim('!') => return Ok(()),
                Token::Comma => *taken = Taken::default(),
                Token::Function(name) if name.eq_ignore_ascii_case("var") => {
                    self.enter(parser, |scan, arguments| {
                        let has_fallback = arguments.try_parse(|name| {
                            name.expect_ident().map(drop).and_then(|()| name.expect_comma())
                        });
                        has_fallback
                            .map_or(Ok(()), |()| scan.animations(arguments, property, taken))
                    })?;
                }
                Token::Function(name) if name.eq_ignore_ascii_case("if") => {
                    self.enter(parser, |scan, branches| scan.branches(branches, property, taken))?;
                }
                // A custom function may give back any of its arguments, which can be in braces.
                Token::Function(name) if name.starts_with("--") => {
                    self.enter(parser, |scan, it| scan.animation_value(it, property))?;
                }
                Token::CurlyBracketBlock => {
                    self.enter(parser, |scan, it| scan.animation_value(it, property))?;
                }
                token if opens_block(token) => self.skip_block(parser)?,
                token => {
                    if let (false, Some(keyframes)) = (is_longhand, &mut self.keyframes) {
                        keyframes.names.extend(name_in(token, start));
                    }
                }
            }
        }
    }

    /// The arguments of `if(condition: value; else: value)`: <https://drafts.csswg.org/css-values-5/#if-notation>
    fn branches(
        &mut self,
        parser: &mut Parser<'i>,
        property: Property,
        taken: &mut Taken,
    ) -> Result<()> {
        let before = *taken;
        while let Ok(token) = parser.next() {
            if *token == Token::Colon {
                *taken = before;
                self.animations(parser, property, taken)?;
            } else if opens_block(token) {
                self.skip_block(parser)?;
            }
        }
        Ok(())
    }

    /// The names of the animations that it uses and does not define.
    pub fn foreign_keyframes(&self) -> impl Iterator<Item = &str> {
        self.foreign_keyframes.iter().map(|(name, _)| &**name)
    }

    /// Renames the keyframes that the source uses and that another sheet has `lent`. Returns text
    /// that describes the renaming, to go into the sheet's id.
    pub fn borrow_keyframes(&mut self, lent: &[(String, String)]) -> Result<String> {
        if lent.is_empty() {
            return Ok(String::new());
        }
        let paths = HashMap::from_iter(lent.iter().map(|(name, path)| (name.as_str(), path)));
        let mut renamed = String::new();
        for (name, start) in std::mem::take(&mut self.foreign_keyframes) {
            let Some(path) = paths.get(&*name) else { continue };
            let lead = prefix::of_path(path) + "-";
            renamed.extend([&lead, &*name]);
            let text = self.add(&lead, start)?;
            self.insert(start, Replacement::Added(text));
        }
        self.edits.sort_by_key(Edit::order);
        Ok(renamed)
    }

    /// Runs last, because a use may come before its definition.
    pub(super) fn rename_keyframes(&mut self) {
        let Some(Keyframes { defined, names }) = self.keyframes.take() else { return };
        self.renames_keyframes = !defined.is_empty();
        for (name, start) in names {
            if defined.contains(&name) {
                self.insert(start, Replacement::Prefix);
            } else {
                self.foreign_keyframes.push((name, start));
            }
        }
        self.own_keyframes.extend(defined.iter().cloned());
        if let Some(trace) = &mut self.trace {
            trace.keyframes = defined;
        }
    }
}
