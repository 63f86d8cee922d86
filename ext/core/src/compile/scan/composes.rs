//! `composes`, as in CSS Modules, and the class map that it adds to.

use std::ops::Range;

use cssparser::{CowRcStr, Parser, Token};
use foldhash::{HashMap, HashMapExt, HashSet};

use super::{Result, Scan};
use crate::error::{Error, ErrorKind};
use crate::limits::MAX_COMPOSED_BYTES;

/// About what a prefix, its hyphen and a space add to a name.
const NAME_OVERHEAD: usize = 10;

#[derive(Debug)]
pub struct Class<'i> {
    /// The class's name with its CSS escapes resolved.
    pub name: CowRcStr<'i>,
    /// All the classes that this one composes, directly or through others.
    composed: Vec<Name<'i>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct Name<'i> {
    text: CowRcStr<'i>,
    is_global: bool,
}

/// One name in one `composes`.
pub struct Composition<'i> {
    composers: Range<usize>,
    name: Name<'i>,
    offset: usize,
}

impl Class<'_> {
    /// Appends its name and those that it composes, with `lead` before each that is not global.
    pub(crate) fn write_value(&self, lead: [&str; 2], value: &mut String) {
        value.extend([lead[0], lead[1], &self.name]);
        for name in &self.composed {
            value.push(' ');
            if !name.is_global {
                value.extend(lead);
            }
            value.push_str(&name.text);
        }
    }

    /// The plain names of all that it composes.
    pub fn composed(&self) -> impl Iterator<Item = &str> {
        self.composed.iter().map(|name| &*name.text)
    }
}

impl<'i> Scan<'i> {
    /// Reads `a b`, `a from global`, `global(a)`, or a list of those.
    pub(super) fn composes(
        &mut self,
        parser: &mut Parser<'i>,
        start: usize,
        composers: Option<Range<usize>>,
    ) -> Result<()> {
        let composers = composers.ok_or_else(|| ErrorKind::ComposesMisplaced.at(start))?;
        let mut group = self.compositions.len();
        loop {
            parser.skip_whitespace();
            let offset = self.offset(parser);
            let has_names = self.compositions.len() > group;
            let name = match parser.next().ok().cloned() {
                None | Some(Token::Semicolon) if has_names => return Ok(()),
                Some(Token::Comma) if has_names => {
                    group = self.compositions.len();
                    continue;
                }
                Some(Token::Ident(word)) if has_names && word.eq_ignore_ascii_case("from") => {
                    expect_global(parser).map_err(|kind| kind.at(offset))?;
                    self.compositions[group..]
                        .iter_mut()
                        .for_each(|composition| composition.name.is_global = true);
                    continue;
                }
                Some(Token::Ident(text)) => Some(Name { text, is_global: false }),
                Some(Token::Function(name)) if name.eq_ignore_ascii_case("global") => {
                    let text = parser
                        .parse_nested_block::<_, _, ()>(|inner| Ok(inner.expect_ident_cloned()?));
                    text.ok().map(|text| Name { text, is_global: true })
                }
                _ => None,
            };
            let name = name.ok_or_else(|| ErrorKind::ComposesMalformed.at(offset))?;
            self.compositions.push(Composition { composers: composers.clone(), name, offset });
        }
    }

    pub fn classes(&mut self) -> Result<Vec<Class<'i>>> {
        let mut map = ClassMap {
            classes: Vec::with_capacity(self.classes.len()),
            index: HashMap::with_capacity(self.classes.len()),
            spent: 0,
            errors: &mut self.errors,
        };
        for name in &self.classes {
            map.index.entry(name).or_insert_with(|| {
                map.classes.push(Class { name: name.clone(), composed: Vec::new() });
                map.classes.len() - 1
            });
        }
        if self.compositions.is_empty() {
            return Ok(map.classes);
        }
        let direct = map.direct_compositions(&self.compositions, &self.classes);
        let outcome = direct.and_then(|direct| map.expand(&direct)).map(|()| map.classes);
        self.first_error().and(outcome)
    }
}

fn expect_global(parser: &mut Parser<'_>) -> std::result::Result<(), ErrorKind> {
    match parser.next() {
        Ok(Token::Ident(word)) if word.eq_ignore_ascii_case("global") => Ok(()),
        Ok(Token::QuotedString(_) | Token::UnquotedUrl(_) | Token::Function(_)) => {
            Err(ErrorKind::ComposesFromFile)
        }
        _ => Err(ErrorKind::ComposesMalformed),
    }
}

/// A composition and, unless it is global, the class that it names.
type Step<'s, 'i> = (&'s Composition<'i>, Option<usize>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Waiting,
    Expanding,
    Done,
}

struct ClassMap<'s, 'i> {
    classes: Vec<Class<'i>>,
    index: HashMap<&'s str, usize>,
    spent: usize,
    errors: &'s mut Vec<Error>,
}

impl<'s, 'i> ClassMap<'s, 'i> {
    fn direct_compositions(
        &mut self,
        compositions: &'s [Composition<'i>],
        names: &[CowRcStr<'i>],
    ) -> Result<Vec<Vec<Step<'s, 'i>>>> {
        let mut direct = vec![Vec::new(); self.classes.len()];
        for composition in compositions {
            let Name { text, is_global } = &composition.name;
            let target = self.index.get(&**text).copied().filter(|_| !is_global);
            if target.is_none() && !is_global {
                self.errors
                    .push(*ErrorKind::ComposesUnknown(text.to_string()).at(composition.offset));
            }
            for composer in &names[composition.composers.clone()] {
                spend(&mut self.spent, &composition.name, composition.offset)?;
                direct[self.index[&**composer]].push((composition, target));
            }
        }
        Ok(direct)
    }

    /// Depth first, on a stack of our own, because a chain can be as long as the source.
    fn expand(&mut self, direct: &[Vec<Step<'s, 'i>>]) -> Result<()> {
        let mut progress = vec![Progress::Waiting; direct.len()];
        let mut stack: Vec<_> = (0..direct.len()).rev().map(|class| (class, 0)).collect();
        while let Some((class, step)) = stack.pop() {
            if progress[class] == Progress::Done {
                continue;
            }
            progress[class] = Progress::Expanding;
            let Some((composition, target)) = direct[class].get(step) else {
                self.classes[class].composed = self.gather(&direct[class])?;
                progress[class] = Progress::Done;
                continue;
            };
            stack.push((class, step + 1));
            if target.is_some_and(|target| progress[target] == Progress::Expanding) {
                let kind = ErrorKind::ComposesCycle(composition.name.text.to_string());
                self.errors.push(*kind.at(composition.offset));
            } else {
                stack.extend(target.map(|target| (target, 0)));
            }
        }
        Ok(())
    }

    fn gather(&mut self, steps: &[Step<'s, 'i>]) -> Result<Vec<Name<'i>>> {
        let mut seen = HashSet::default();
        let mut names = Vec::new();
        for (composition, target) in steps {
            let inherited = target.iter().flat_map(|&target| &self.classes[target].composed);
            for name in [&composition.name].into_iter().chain(inherited) {
                spend(&mut self.spent, name, composition.offset)?;
                if seen.insert(name) {
                    names.push(name.clone());
                }
            }
        }
        Ok(names)
    }
}

fn spend(spent: &mut usize, name: &Name<'_>, offset: usize) -> Result<()> {
    *spent += name.text.len() + NAME_OVERHEAD;
    if *spent > MAX_COMPOSED_BYTES { Err(ErrorKind::ComposesTooMuch.at(offset)) } else { Ok(()) }
}
