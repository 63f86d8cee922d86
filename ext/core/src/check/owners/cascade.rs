//! A moved rule comes after all global CSS, and so wins the ties that it used to lose.

use foldhash::HashMap;

use super::Answer;
use crate::check::css::{Declaration, NameKind, Rule, Selector};

/// More would not help the reader, and thousands of rules may share one class.
const MAX_RIVALS: usize = 3;

/// Properties whose names start with another property's, although that is not their shorthand.
const INDEPENDENT: [&str; 8] = [
    "color-scheme",
    "border-collapse",
    "border-spacing",
    "flex-direction",
    "flex-wrap",
    "outline-offset",
    "overflow-wrap",
    "transform-origin",
];

pub struct Rival<'a> {
    /// The rival's index among the rules.
    pub rule: usize,
    pub property: &'a str,
}

/// For each rule that moves, the later ones that set one of its properties on the same element.
pub fn rivals<'a>(rules: &[&'a Rule], answers: &[Answer<'a>]) -> Vec<Vec<Rival<'a>>> {
    let mut by_class: HashMap<_, Vec<(usize, &Selector)>> = HashMap::default();
    for (index, rule) in rules.iter().enumerate() {
        for selector in &rule.selectors {
            if let Some(class) = classes(selector).next() {
                by_class.entry((class, tier(rule, selector))).or_default().push((index, selector));
            }
        }
    }
    let rivals_of = |(index, (rule, answer)): (usize, (&&'a Rule, &Answer<'a>))| {
        let mut found: Vec<Rival<'a>> = Vec::new();
        let files = answer.writers().unwrap_or_default();
        let lists = files.iter().flat_map(|file| &file.usage.elements.class_lists);
        for (list, selector) in
            lists.flat_map(|list| rule.selectors.iter().map(move |it| (list, it)))
        {
            if !may_match(selector, list) {
                continue;
            }
            let tied =
                list.iter().filter_map(|it| by_class.get(&(it.as_str(), tier(rule, selector))));
            for (later, other) in
                tied.flat_map(|all| &all[all.partition_point(|it| it.0 <= index)..])
            {
                if found.len() == MAX_RIVALS {
                    break;
                }
                let moves_along =
                    answer.home().is_some() && answers[*later].home() == answer.home();
                if !moves_along
                    && may_match(other, list)
                    && found.iter().all(|it| it.rule != *later)
                {
                    let property = common_property(rule, rules[*later]);
                    found.extend(property.map(|property| Rival { rule: *later, property }));
                }
            }
        }
        found.sort_by_key(|rival| rival.rule);
        found
    };
    rules.iter().zip(answers).enumerate().map(rivals_of).collect()
}

/// The order of two selectors decides between them only if this is equal for both.
fn tier<'a>(
    rule: &'a Rule,
    selector: &'a Selector,
) -> ([usize; 3], Option<&'a str>, Option<&'a str>) {
    (selector.specificity, selector.pseudo_element.as_deref(), rule.layer.as_deref())
}

fn classes(selector: &Selector) -> impl Iterator<Item = &str> {
    selector
        .names
        .iter()
        .filter(|(kind, _)| *kind == NameKind::Class)
        .map(|(_, name)| name.as_str())
}

/// Whether the selector names classes, and an element with those in `list` has them all.
fn may_match(selector: &Selector, list: &[String]) -> bool {
    classes(selector).next().is_some()
        && classes(selector).all(|class| list.iter().any(|it| it == class))
}

fn common_property<'a>(rule: &Rule, later: &'a Rule) -> Option<&'a str> {
    let overlap = |one: &Declaration, other: &Declaration| {
        one.is_important == other.is_important
            && (covers(&one.property, &other.property) || covers(&other.property, &one.property))
    };
    let found =
        later.declarations.iter().find(|it| rule.declarations.iter().any(|own| overlap(own, it)));
    found.map(|it| it.property.as_str())
}

/// Whether the two are one property, or the first is a shorthand for the second.
fn covers(shorthand: &str, property: &str) -> bool {
    let is_part = |rest: &str| {
        rest.starts_with('-')
            && !shorthand.starts_with("--")
            && !rest.ends_with("-radius")
            && !INDEPENDENT.contains(&property)
    };
    property.strip_prefix(shorthand).is_some_and(|rest| rest.is_empty() || is_part(rest))
}
