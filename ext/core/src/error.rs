use std::fmt;

use crate::limits::{
    MAX_ADDED_BYTES, MAX_COMPOSED_BYTES, MAX_DEPTH, MAX_RUBY_DEPTH, MAX_SOURCE_BYTES,
};

/// Why a source was refused, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    pub kind: ErrorKind,
    /// In bytes from the start of the source.
    pub offset: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ErrorKind {
    SourceTooLarge,
    NestedTooDeep,
    RubyNestedTooDeep,
    StyleHoldsErb,
    StyleUnclosed,
    SharedWithAttribute(String),
    MixedScoping,
    UnknownScoping(String),
    ComposesTooMuch,
    AddsTooMuch,
    GlobalWithoutSelector,
    ComposesMisplaced,
    ComposesMalformed,
    ComposesFromFile,
    ComposesUnknown(String),
    ComposesCycle(String),
    OutsideTemplate(String),
    ScopeWithoutRoot,
}

impl ErrorKind {
    pub(crate) fn at(self, offset: usize) -> Box<Error> {
        Box::new(Error { kind: self, offset })
    }

    /// Whether the source is past a limit, as opposed to written wrongly.
    pub fn is_limit(&self) -> bool {
        matches!(
            self,
            Self::SourceTooLarge
                | Self::NestedTooDeep
                | Self::ComposesTooMuch
                | Self::RubyNestedTooDeep
                | Self::AddsTooMuch
        )
    }

    /// Whether the fault is in a template's markup, as opposed to its CSS.
    pub fn is_in_markup(&self) -> bool {
        matches!(
            self,
            Self::StyleHoldsErb
                | Self::StyleUnclosed
                | Self::SharedWithAttribute(_)
                | Self::MixedScoping
                | Self::UnknownScoping(_)
        )
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SourceTooLarge => write!(
                f,
                "the source is over the limit of {} MiB. Split it, or serve it as a stylesheet",
                MAX_SOURCE_BYTES >> 20
            ),
            Self::NestedTooDeep => write!(
                f,
                "the CSS is nested deeper than the limit of {MAX_DEPTH} levels. \
                 Look for brackets left open, or flatten the rules"
            ),
            Self::RubyNestedTooDeep => write!(
                f,
                "the template's Ruby is nested deeper than the limit of {MAX_RUBY_DEPTH} levels. \
                 Move some of it into a partial or a helper"
            ),
            Self::StyleHoldsErb => write!(
                f,
                "<style scoped> is compiled once, so it cannot hold ERB. Pass the value in a \
                 custom property, as in style=\"--color: …\" with var(--color), or use the \
                 scoped_css helper"
            ),
            Self::StyleUnclosed => write!(f, "this <style scoped> has no end tag. Add </style>"),
            Self::SharedWithAttribute(name) => write!(
                f,
                "a shared CSS file is the same for all of its templates, so {name} cannot stand \
                 beside src. Remove it, or write the condition in the file, as @media"
            ),
            Self::MixedScoping => write!(
                f,
                "this <style scoped> asks for another kind of scoping than the one before it, and \
                 a template has one kind. Give them all scoped=\"attribute\", or all \
                 scoped=\"prefix\""
            ),
            Self::UnknownScoping(value) => write!(
                f,
                "scoped=\"{value}\" is not a kind of scoping. Write scoped=\"attribute\" or \
                 scoped=\"prefix\", or scoped alone for the app's setting"
            ),
            Self::ComposesTooMuch => write!(
                f,
                "composes expands past the limit of {} MiB of class names. Shorten the chain",
                MAX_COMPOSED_BYTES >> 20
            ),
            Self::AddsTooMuch => write!(
                f,
                "scoping would add more than the limit of {} MiB to the CSS. \
                 Split it, or nest fewer rules in a long selector list",
                MAX_ADDED_BYTES >> 20
            ),
            Self::ScopeWithoutRoot => write!(
                f,
                "@scope with no root means the parent of its <style>, and scoped CSS does not stay \
                 there, so its rules would never apply. Name the root, as in @scope (.card), or \
                 remove @scope"
            ),
            Self::GlobalWithoutSelector => {
                write!(f, ":global needs a selector in parentheses. Write :global(.name)")
            }
            Self::ComposesMisplaced => write!(
                f,
                "composes needs a rule whose selector is a single class, outside any other \
                 style rule. Move it to one such as .name {{ composes: other }}"
            ),
            Self::ComposesMalformed => write!(
                f,
                "composes takes class names without dots. \
                 Write `composes: a b` or `composes: a from global`"
            ),
            Self::ComposesFromFile => write!(
                f,
                "composes cannot read another file. \
                 Define the class here, or write `composes: name from global`"
            ),
            Self::ComposesUnknown(name) => write!(
                f,
                "composes names an unknown class, .{name}. \
                 Define it here, or write `composes: {name} from global`"
            ),
            Self::ComposesCycle(name) => write!(
                f,
                "composes forms a cycle: .{name} ends up composing itself. \
                 Remove one composes from the cycle"
            ),
            Self::OutsideTemplate(name) => write!(
                f,
                "this selector's subject, {name}, is outside the template, so the rule would \
                 never apply. Write :global({name}) to style it for the whole page"
            ),
        }
    }
}
