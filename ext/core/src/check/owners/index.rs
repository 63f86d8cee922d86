//! Which files have a class or an id, and what that says about the elements that get it.

use std::cell::RefCell;

use foldhash::{HashMap, HashSet};

use super::answer::{Answer, Reason};
use super::{File, Role, written_by};
use crate::check::css::{Name, NameKind};
use crate::check::rails;
use crate::check::vocabulary::{Part, Vocabulary, parts_of};

/// How a file has a name. If several claims keep a rule global, the one that is listed first here
/// is given as the reason.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// The element gets the file's mark.
    Writes,
    /// A script makes the element.
    Creates,
    Foreign,
    /// A script may give the name to any element.
    Sets,
    Computes,
    InString,
    /// The file only has the word. That is enough to doubt that a rule is dead, and no more.
    Mentions,
}

/// A file's claim to a class or to an id.
type Entry<'a> = (NameKind, Claim, &'a File<'a>);
type Claims<'a> = Vec<(Claim, &'a File<'a>)>;

#[derive(Default)]
pub struct Index<'a> {
    claims: HashMap<(Part, &'a str), Vec<Entry<'a>>>,
    /// The calls of all templates and helpers, which decide what simple_form and its like print.
    calls: HashSet<String>,
    /// The symbols that may name simple_form's fields.
    symbols: Vocabulary,
    answers: RefCell<HashMap<&'a Name, Answer<'a>>>,
}

impl<'a> Index<'a> {
    pub fn new(files: &'a [File<'a>]) -> Self {
        let mut index = Self::default();
        files.iter().for_each(|file| index.add_file(file));
        index
    }

    /// The answer for a rule whose selector is only this class or id.
    pub fn answer(&self, name: &'a Name) -> Answer<'a> {
        self.answers.borrow_mut().entry(name).or_insert_with(|| self.find_answer(name)).clone()
    }

    pub fn is_created(&self, name: &Name) -> bool {
        self.claims_to(name).iter().any(|(claim, _)| *claim == Claim::Creates)
    }

    /// A gem that gives the class, if no template of the app does.
    pub fn gem_alone_with(&self, name: &Name) -> Option<&'a File<'a>> {
        let claims = self.claims_to(name);
        let is_written = claims.iter().any(|(claim, _)| *claim == Claim::Writes);
        claims.into_iter().map(|(_, file)| file).find(|file| {
            let gives = [&file.usage.scripts.created, &file.usage.written];
            !is_written
                && name.0 == NameKind::Class
                && matches!(file.role, Role::Gem | Role::OtherGem)
                && gives.iter().any(|it| it.spells_out(&name.1))
        })
    }

    fn find_answer(&self, name: &'a Name) -> Answer<'a> {
        let (kind, text) = name;
        if *kind == NameKind::Class
            && (rails::prints_class(text)
                || rails::library_prints(&self.calls, &self.symbols, text))
        {
            return Answer::Leave(Reason::Rails(name));
        }
        let (writers, others): (Claims<'a>, Claims<'a>) =
            self.claims_to(name).into_iter().partition(|(claim, _)| *claim == Claim::Writes);
        let written = written_by(writers.into_iter().map(|(_, file)| file).collect());
        let Some(writers) = written.writers() else { return written };
        Answer::Leave(match others.into_iter().min_by_key(|(claim, _)| *claim) {
            None if writers.is_empty() => return Answer::Dead(vec![name]),
            Some((Claim::Mentions, file)) if writers.is_empty() => Reason::Mentioned(name, file),
            None | Some((Claim::Writes | Claim::Mentions, _)) => return written,
            Some((Claim::Creates | Claim::Sets, file)) => Reason::Script(name, file),
            Some((Claim::Foreign, file)) => Reason::Foreign(name, file),
            Some((Claim::Computes, file)) => Reason::Computed(name, file),
            Some((Claim::InString, file)) => Reason::InString(name, file),
        })
    }

    fn claims_to(&self, (kind, text): &Name) -> Claims<'a> {
        // Rails joins the name of a field to its form's with `_`, so `logo` does not end `#app-logo`.
        let is_whole_end = |(part, end): &(Part, &str)| {
            *part != Part::End
                || *kind != NameKind::Id
                || !text[..text.len() - end.len()].ends_with('-')
        };
        let all = parts_of(text).filter(is_whole_end).filter_map(|part| self.claims.get(&part));
        let claim_of =
            |&(of, claim, file)| (if *kind == of { claim } else { Claim::Mentions }, file);
        all.flatten().map(claim_of).collect()
    }

    fn add_file(&mut self, file: &'a File<'a>) {
        use Claim::{Creates, Foreign, InString, Mentions, Sets, Writes};
        let (usage, elements) = (file.usage, &file.usage.elements);
        let renders = elements.calls.contains("render");
        // A helper's method that makes no element returns its classes for the caller to use.
        let prints = elements.tags.is_open || elements.tags.exact().next().is_some();
        let writes = match (&file.home, file.role) {
            (None, _) => Foreign,
            (_, Role::Helper) if !prints || renders => InString,
            _ => Writes,
        };
        let classes = [&usage.written, &usage.under_other_keys, &usage.looked_up];
        for vocabulary in classes {
            self.add(file, NameKind::Class, vocabulary, |_| writes);
        }
        // A component that renders nothing keeps its strings, such as a table of variants, to itself.
        let is_component = file.role == Role::Template && file.path.ends_with(".rb");
        let keeps_strings = is_component
            && !renders
            && !file.helpers.iter().any(|it| it.elements.calls.contains("render"));
        let in_string = |name: &str| match classes.iter().any(|it| it.spells_out(name)) {
            false if elements.ids.spells_out(name) => Mentions,
            false if !keeps_strings => InString,
            _ => writes,
        };
        self.add(file, NameKind::Class, &elements.in_ruby, in_string);
        let hands_on = |name: &str| if renders { in_string(name) } else { Mentions };
        self.add(file, NameKind::Class, &elements.symbols, hands_on);
        // Unlike a class, an id that is passed to a partial brings no mark with it.
        let is_in_html = |id: &str| elements.holds_render.contains_key(id);
        self.add(file, NameKind::Id, &elements.ids, |id| {
            if renders && !is_in_html(id) { InString } else { writes }
        });
        self.add(file, NameKind::Id, &usage.scripts.ids, |_| Sets);
        let (created, scripted) = match file.role {
            Role::Code => (Foreign, Foreign),
            Role::OtherGem => (Mentions, Mentions),
            _ => (Creates, Mentions),
        };
        self.add(file, NameKind::Class, &usage.scripts.created, |_| created);
        self.add(file, NameKind::Class, &usage.scripted, |_| scripted);
        for vocabulary in [&usage.scripts.set, &usage.scripts.in_data] {
            self.add(file, NameKind::Class, vocabulary, |_| Sets);
        }
        for vocabulary in [&usage.mentioned, &usage.symbols, &elements.keys] {
            self.add(file, NameKind::Class, vocabulary, |_| Mentions);
        }
        if file.home.is_some() {
            // Without simple_form, these are a plain `tag.input` or a method of the app's.
            let is_field = |name: &&String| rails::lists(rails::SIMPLE_FORM_FIELDS, name);
            self.calls.extend(elements.calls.iter().filter(|name| !is_field(name)).cloned());
            if elements.calls.iter().any(|name| is_field(&name)) {
                self.symbols.add_all(&usage.symbols);
            }
        }
    }

    fn add(
        &mut self,
        file: &'a File<'a>,
        kind: NameKind,
        vocabulary: &'a Vocabulary,
        claim_to: impl Fn(&str) -> Claim,
    ) {
        for (part, text) in vocabulary.parts() {
            let claim = match claim_to(text) {
                claim @ Claim::Mentions => claim,
                claim if part == Part::Whole => claim,
                _ if kind == NameKind::Id || is_piece_of_class(part, text) => Claim::Computes,
                _ => Claim::Mentions,
            };
            self.claims.entry((part, text)).or_default().push((kind, claim, file));
        }
    }
}

/// Whether `text` is a piece of a computed class, as in `"is-#{state}"`. `"post_"` more likely
/// starts an id, and `"btn"` is a whole class.
fn is_piece_of_class(part: Part, text: &str) -> bool {
    let joins = |joiner| match part {
        Part::Start => text.ends_with(joiner),
        _ => text.starts_with(joiner),
    };
    joins("-") || joins("__")
}
