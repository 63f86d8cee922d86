//! What a template's Ruby says, from one parse by Prism. Offsets are the template's.

mod calls;
mod hints;
mod output;
mod program;
mod stack;
mod values;
mod walk;

use std::ops::Range;

use ruby_prism::{ParseResult, Version, Visit, parse_with_options};

pub use calls::Renders;
pub use hints::Hints;
pub use output::{Literal, Output, Receiver, may_become_class};

use super::Options;
use super::erb::{Erb, Kind, Tag};
use super::nest::Nest;
use super::words::Word;
use program::Program;
use walk::Walk;

#[derive(Default)]
pub struct Ruby {
    /// Why the Ruby could not be read. If this is set, nothing else is known.
    pub fault: Option<Fault>,
    pub class_values: Vec<ClassValue>,
    /// The classes under `class:` and under any other key that names classes.
    pub passed: Vec<Passed>,
    /// The classes that each output tag in a `class` attribute prints, by the start of its code.
    pub printed: Vec<(usize, Vec<Word>)>,
    pub renders: Renders,
    /// Gathered only for the check.
    pub hints: Option<Hints>,
    /// Each `styles` that is not a local. As a key with its value left out, it has the colon.
    pub styles_calls: Vec<Range<usize>>,
    pub concats: Vec<Concat>,
    /// Bodies that do not see the template's locals.
    pub definitions: Vec<Range<usize>>,
    /// Calls whose block's output can end up outside the element around them.
    pub sent_elsewhere: Vec<Range<usize>>,
    /// Calls of the `scoped_css` helper with a block.
    pub helper_calls: Vec<Range<usize>>,
    /// The offsets, in order, of code that would mean something else inside one more block.
    bound_to_block: Vec<usize>,
    /// The ranges of Ruby's comments, in order.
    comments: Vec<Range<usize>>,
    /// For the text before each tag and after the last, the list of statements that it is in.
    text_lists: Vec<Option<usize>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fault {
    Syntax { offset: usize, message: String },
    TooDeep { offset: usize },
}

/// The value of a `class:`.
pub enum ClassValue {
    /// A quoted string on one line.
    Literal {
        span: Range<usize>,
        text: String,
    },
    Expression(Range<usize>),
    /// A `class:` with its value left out, which reads the strict local named `class`. The range is
    /// the key's.
    Local(Range<usize>),
}

pub struct Passed {
    pub key: String,
    pub words: Vec<Word>,
}

/// The argument of `concat` or `safe_concat`.
pub struct Concat {
    pub argument: Range<usize>,
    pub is_raw: bool,
}

impl Ruby {
    pub fn read(erb: &Erb, class_attributes: &Nest<usize>, options: &Options<'_>) -> Self {
        if erb.tags.is_empty() {
            return Self::default();
        }
        Self::of(&Program::new(erb, options), class_attributes, options.hints)
    }

    /// A whole Ruby file, such as a helper's or a component's.
    pub fn read_file(source: &str) -> Self {
        Self::of(&Program::of_file(source), &Nest::of_starts(&[]), true)
    }

    fn of(program: &Program, class_attributes: &Nest<usize>, hints: bool) -> Self {
        let read =
            |version| Self::parse(program, Walk::new(program, class_attributes, hints), version);
        // Ruby 3.4 took away a little syntax, such as keywords in an index.
        let read_as_any_ruby = || {
            read(Version::Latest).or_else(|fault| match fault {
                Fault::Syntax { .. } => read(Version::CRuby3_3).or(Err(fault)),
                Fault::TooDeep { .. } => Err(fault),
            })
        };
        stack::with_room_for(program.text.len(), read_as_any_ruby)
            .unwrap_or(Err(Fault::TooDeep { offset: 0 }))
            .unwrap_or_else(|fault| Self { fault: Some(fault), ..Self::default() })
    }

    /// Whether every `if` or block that starts in this range ends in it, and no other does.
    pub fn is_balanced(&self, erb: &Erb, range: &Range<usize>) -> bool {
        let list_at = |offset| {
            let index = erb.tags.partition_point(|tag| tag.span.start < offset);
            (index, self.text_lists.get(index).copied().flatten())
        };
        let ((first, before), (last, after)) = (list_at(range.start), list_at(range.end));
        match before.zip(after) {
            Some((before, after)) => before == after,
            None => {
                !erb.tags[first..last].iter().any(|tag| tag.kind == Kind::Code || tag.opens_block)
            }
        }
    }

    /// Whether the code in this range means the same inside a block.
    pub fn can_go_in_block(&self, range: &Range<usize>) -> bool {
        let next = self.bound_to_block.partition_point(|&offset| offset < range.start);
        self.bound_to_block.get(next).is_none_or(|&offset| offset >= range.end)
    }

    /// A tag's code less a comment at its end, which would swallow what is put after it.
    pub fn expression(&self, tag: &Tag) -> Range<usize> {
        let found = self.comments.binary_search_by_key(&tag.code.end, |comment| comment.end);
        tag.code.start..found.map_or(tag.code.end, |index| self.comments[index].start)
    }

    fn parse(program: &Program, mut walk: Walk<'_>, version: Version) -> Result<Self, Fault> {
        let options = ruby_prism::Options::default().version(version).build();
        let parsed = parse_with_options(program.text.as_bytes(), &options);
        if let Some(fault) = fault(&parsed, program) {
            return Err(fault);
        }
        walk.visit(&parsed.node());
        let comments = parsed.comments().filter_map(|comment| walk.span(&comment.location()));
        walk.found.comments = comments.collect();
        walk.finish()
    }
}

fn fault(parsed: &ParseResult<'_>, program: &Program) -> Option<Fault> {
    let too_deep = parsed.errors().find(|error| error.message() == b"nesting too deep");
    let is_too_deep = too_deep.is_some();
    let error = too_deep.or_else(|| parsed.errors().next())?;
    let offset = program.near_in_template(error.location().start() as usize);
    let message = String::from_utf8_lossy(error.message()).into_owned();
    Some(if is_too_deep { Fault::TooDeep { offset } } else { Fault::Syntax { offset, message } })
}
