//! Says who writes the elements that a global rule styles. A rule that is moved by mistake breaks a
//! page in silence, so any doubt leaves the rule where it is.

mod answer;
mod cascade;
mod index;

pub use answer::Answer;
pub use cascade::Rival;

use answer::Reason;
use index::Index;

use super::Usage;
use super::css::{Name, NameKind, Rule, Selector};
use super::usage::renders_nothing_in;

/// A rule that more than this many templates need is left global.
const MAX_SHARING: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A template, or a component's Ruby.
    Template,
    /// One method of a helper.
    Helper,
    Script,
    /// An engine's code, or a bundle that holds libraries.
    Gem,
    /// A gem that does not hook into Rails, and whose HTML is unlikely to be on the app's pages.
    OtherGem,
    /// Any other file of the app.
    Code,
}

pub struct File<'a> {
    pub path: String,
    pub role: Role,
    /// The CSS file that styles this file's elements, if it can have one. It need not exist yet.
    pub home: Option<String>,
    pub usage: &'a Usage,
    /// Other code whose elements get this file's mark: its helpers, and the rest of its component.
    pub helpers: Vec<&'a Usage>,
}

pub struct Verdict<'a> {
    pub answer: Answer<'a>,
    /// The later rules that beat this rule today, and would lose to it once it is moved.
    pub rivals: Vec<Rival<'a>>,
}

/// One verdict for each of `rules`, which come from all stylesheets in the order of the cascade.
pub fn owners<'a>(rules: &[&'a Rule], files: &'a [File<'a>]) -> Vec<Verdict<'a>> {
    let index = Index::new(files);
    let answers = Vec::from_iter(rules.iter().map(|rule| for_rule(rule, &index)));
    let rivals = cascade::rivals(rules, &answers);
    answers.into_iter().zip(rivals).map(|(answer, rivals)| Verdict { answer, rivals }).collect()
}

fn for_rule<'a>(rule: &'a Rule, index: &Index<'a>) -> Answer<'a> {
    let (mut writers, mut missing) = (Vec::new(), Vec::new());
    for selector in &rule.selectors {
        match for_selector(selector, index) {
            Answer::Move(files) => writers.extend(files),
            Answer::Dead(names) => missing.extend(names),
            leave => return leave,
        }
    }
    missing.dedup();
    if writers.is_empty() { Answer::Dead(missing) } else { written_by(writers) }
}

fn for_selector<'a>(selector: &'a Selector, index: &Index<'a>) -> Answer<'a> {
    let is_document =
        |(kind, name): &Name| *kind == NameKind::Tag && matches!(name.as_str(), "html" | "body");
    if selector.names.iter().any(is_document) {
        return Answer::Leave(Reason::Document);
    }
    let answers = |names: &'a [Name]| {
        let specific = names.iter().filter(|(kind, _)| *kind != NameKind::Tag);
        Vec::from_iter(specific.map(|name| (name, index.answer(name))))
    };
    let (own, around) = (answers(&selector.names), answers(&selector.ancestors));
    let dead_among = |all: &[(&Name, Answer<'a>)]| {
        all.iter().map(|(_, it)| it).find(|it| matches!(it, Answer::Dead(_))).cloned()
    };
    if let Some(dead) = dead_among(&own) {
        // A highlighter prints `.highlight`, and takes the classes inside that from a table.
        let in_gem = selector.ancestors.iter().find_map(|name| index.gem_alone_with(name));
        return in_gem.map_or(dead, |gem| Answer::Leave(Reason::InsideGem(gem)));
    }
    // The element has all of the selector's names, so its writer is among the writers of each.
    let by_own = own.iter().filter_map(|(_, answer)| answer.writers());
    let by_ancestor = around.iter().filter_map(|(name, answer)| {
        let writes_inside = |file: &&File<'_>| writes_all_inside(file, name, selector, index);
        answer
            .writers()
            .filter(|all| selector.parent.contains(name) || all.iter().all(writes_inside))
    });
    if let Some(fewest) = by_own.chain(by_ancestor).min_by_key(|files| files.len()) {
        return Answer::Move(fewest.to_vec());
    }
    dead_among(&around).or_else(|| Some(own.last()?.1.clone())).unwrap_or_else(|| {
        Answer::Leave(around.first().map_or(Reason::Reset, |(name, _)| Reason::Inside(name)))
    })
}

fn written_by<'a>(mut files: Vec<&'a File<'a>>) -> Answer<'a> {
    files.sort_by_key(|file| (&file.home, &file.path, std::ptr::from_ref(*file)));
    files.dedup_by_key(|file| std::ptr::from_ref(*file));
    match files.chunk_by(|one, other| one.home == other.home).count() {
        count if count > MAX_SHARING => Answer::Leave(Reason::Many(count, files[0])),
        _ => Answer::Move(files),
    }
}

/// Whether `file` writes the selector's element, and nothing else writes inside its `ancestor`.
fn writes_all_inside(
    file: &File<'_>,
    ancestor: &Name,
    selector: &Selector,
    index: &Index<'_>,
) -> bool {
    let code = || file.helpers.iter().copied().chain([file.usage]);
    let may_hold_others = |it: &Usage| {
        let fills_slots =
            ["renders_one", "renders_many"].iter().any(|name| it.elements.calls.contains(*name));
        it.prints_html
            || it.elements.tags.is_open
            || it.elements.tags.names("turbo-frame")
            || fills_slots
    };
    let writes = |name: &Name| match name.0 {
        NameKind::Tag => code().any(|it| it.elements.tags.names(&name.1)),
        NameKind::Id => code().any(|it| it.elements.ids.spells_out(&name.1)),
        NameKind::Class => code().any(|it| it.written.names(&name.1)) && !index.is_created(name),
    };
    renders_nothing_in(&ancestor.1, &[file.usage], &file.helpers)
        && !code().any(may_hold_others)
        && !selector.names.is_empty()
        && selector.names.iter().all(writes)
}
