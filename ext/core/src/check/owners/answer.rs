use std::fmt;

use super::{File, Role};
use crate::check::css::{Name, NameKind};
use crate::check::problem::Files;

/// What to do with a rule. Its `Display` is the message.
#[derive(Clone)]
pub enum Answer<'a> {
    /// Move the rule to the CSS of these files, which are sorted by [`File::home`].
    Move(Vec<&'a File<'a>>),
    Leave(Reason<'a>),
    /// No file has these names.
    Dead(Vec<&'a Name>),
}

#[derive(Clone, Copy)]
pub enum Reason<'a> {
    Reset,
    Document,
    /// The selector names only a tag or an attribute, inside an element with this name.
    Inside(&'a Name),
    InsideGem(&'a File<'a>),
    /// Too many templates write the element. This has their number, and the first of them.
    Many(usize, &'a File<'a>),
    Rails(&'a Name),
    Script(&'a Name, &'a File<'a>),
    Computed(&'a Name, &'a File<'a>),
    /// The name comes from a file that can have no CSS of its own.
    Foreign(&'a Name, &'a File<'a>),
    /// The file may hand the name to another, in a way that gives the element no mark.
    InString(&'a Name, &'a File<'a>),
    Mentioned(&'a Name, &'a File<'a>),
}

impl<'a> Answer<'a> {
    pub(super) fn writers(&self) -> Option<&[&'a File<'a>]> {
        if let Self::Move(files) = self { Some(files) } else { None }
    }

    /// The CSS file to move the rule to, if it has one owner.
    pub(super) fn home(&self) -> Option<&'a str> {
        let (first, rest) = self.writers()?.split_first()?;
        first.home.as_deref().filter(|_| rest.iter().all(|file| file.home == first.home))
    }

    /// The group that the report's summary counts this answer in.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Move(_) if self.home().is_some() => "one",
            Self::Move(_) => "few",
            Self::Leave(_) => "leave",
            Self::Dead(_) => "dead",
        }
    }
}

impl fmt::Display for Answer<'_> {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Move(files) => {
                let mut paths = Vec::from_iter(files.iter().map(|file| &file.path));
                paths.dedup();
                write!(f, "is written by {}. Move it to ", Files(&paths))?;
                f.write_str(self.home().unwrap_or("a shared file that each of them names"))
            }
            Self::Leave(reason) => write!(f, "{reason}. Leave it"),
            Self::Dead(names) => write!(f,
                "needs {}, which nothing writes. It may be dead",
                Files(&Vec::from_iter(names.iter().map(|name| Shown(name))))),
        }
    }
}

impl fmt::Display for Reason<'_> {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Reset => write!(f, "is a reset, or a rule for any template's elements"),
            Self::Document => write!(f, "is a reset, or a rule for the whole document"),
            Self::Inside(name) => write!(f, "styles what any template may put inside {}", Shown(name)),
            Self::InsideGem(gem) => write!(f, "styles what is inside an element from a gem, {}", gem.path),
            Self::Many(count, first) => write!(f, "is written by many templates: {} and {} more", first.path, count - 1),
            Self::Rails(name) => write!(f, "has {}, which Rails or a gem prints", Shown(name)),
            Self::Script(name, file) | Self::Computed(name, file) | Self::Foreign(name, file)
            | Self::InString(name, file) | Self::Mentioned(name, file)
                if matches!(file.role, Role::Gem | Role::OtherGem) => write!(f,
                "has {}, which may come from a gem, {}", Shown(name), file.path),
            Self::Script(name, file) => write!(f, "has {}, which a script may set, going by {}", Shown(name), file.path),
            Self::Computed(name, file) => write!(f, "has {}, which may be a computed name in {}", Shown(name), file.path),
            Self::Foreign(name, file) => write!(f,
                "has {}, which may come from {}, and that file can have no CSS of its own",
                Shown(name), file.path),
            Self::InString(name, file) => write!(f,
                "has {}, which Ruby in {} may give to any element as a computed name",
                Shown(name), file.path),
            Self::Mentioned(name, file) => write!(f,
                "has {}, which no template writes, but {} has the word", Shown(name), file.path),
        }
    }
}

struct Shown<'a>(&'a Name);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, name) = self.0;
        write!(f, "{}{name}", if *kind == NameKind::Id { '#' } else { '.' })
    }
}
