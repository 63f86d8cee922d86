//! No two modules depend on each other, however many others are between them.
//!
//! Modules are compared with their siblings, at every level, by the paths in their code. A module
//! may use what its parent defines. A name that a parent only imports or exports counts as a use
//! of the module that defines it.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// `crate::a::b` as `["a", "b"]`.
type Name = Vec<String>;

/// Each module, with the paths that it names.
type Modules = BTreeMap<Name, Vec<Name>>;

fn read(path: &Path, module: Name, sources: &mut BTreeMap<Name, String>) {
    for path in path.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let child = [&module[..], std::slice::from_ref(&stem)].concat();
        match stem.as_str() {
            _ if path.is_dir() => read(&path, child, sources),
            "tests" => {}
            "lib" | "mod" => _ = sources.insert(module.clone(), code_in(&path)),
            _ => _ = sources.insert(child, code_in(&path)),
        }
    }
}

fn code_in(file: &Path) -> String {
    let text = std::fs::read_to_string(file).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    code.lines().map(|line| line.split("//").next().unwrap()).collect::<Vec<_>>().join("\n")
}

/// Each path in `code`, with groups such as `a::{b, c::d}` spelled out.
fn paths_in(code: &str) -> Vec<Name> {
    let spaced = code.replace("::", " § ");
    let in_word = |c: char| c.is_alphanumeric() || c == '_';
    let spaced: String =
        spaced.chars().flat_map(|c| if in_word(c) { vec![c] } else { vec![' ', c, ' '] }).collect();
    let (mut found, mut groups, mut path) = (Vec::new(), Vec::<Name>::new(), Name::new());
    let mut continues = false;
    for token in spaced.split_whitespace() {
        match token {
            "§" => {}
            "{" if continues => groups.push(path.clone()),
            _ if continues => path.push(token.into()),
            _ => {
                found.extend((path.len() > 1).then(|| path.clone()));
                groups.truncate(groups.len().saturating_sub(usize::from(token == "}")));
                path = groups.last().cloned().unwrap_or_default();
                path.extend(token.starts_with(in_word).then(|| token.into()));
            }
        }
        continues = token == "§";
    }
    found
}

fn modules(sources: &BTreeMap<Name, String>) -> Modules {
    let absolute = |module: &Name, path: Name| {
        let ups = path.iter().take_while(|part| *part == "super").count();
        let mut full = match path[0].as_str() {
            "crate" => path[1..].to_vec(),
            _ => [&module[..module.len() - ups], &path[ups..]].concat(),
        };
        full.retain(|part| part != "self");
        let is_child = || sources.contains_key(full.get(..=module.len()).unwrap_or_default());
        (path[0] == "crate" || ups > 0 || is_child()).then_some(full)
    };
    let paths =
        |module, code| paths_in(code).into_iter().filter_map(move |it| absolute(module, it));
    sources.iter().map(|(module, code)| (module.clone(), paths(module, code).collect())).collect()
}

/// The module that defines what `path` names.
fn definer(modules: &Modules, path: &[String]) -> Name {
    let length = (0..=path.len()).rfind(|&length| modules.contains_key(&path[..length])).unwrap();
    let (module, item) = (&path[..length], path.get(length));
    let import = modules[module].iter().find(|it| it.last() == item && !path.starts_with(it));
    import.map_or(module.to_vec(), |import| definer(modules, import))
}

/// The modules that are in a cycle, or between two cycles.
fn in_cycles(sources: &BTreeMap<Name, String>) -> BTreeSet<String> {
    let (modules, mut uses) = (modules(sources), BTreeSet::new());
    for (user, paths) in &modules {
        for used in paths.iter().map(|path| definer(&modules, path)) {
            if let Some(level) = user.iter().zip(&used).position(|(a, b)| a != b) {
                uses.insert((user[..=level].join("::"), used[..=level].join("::")));
            }
        }
    }
    loop {
        let (users, used): (BTreeSet<_>, BTreeSet<_>) = uses.iter().cloned().unzip();
        let count = uses.len();
        uses.retain(|(from, to)| used.contains(from) && users.contains(to));
        if uses.len() == count {
            return users;
        }
    }
}

#[test]
fn the_core_has_no_import_cycle() {
    let mut sources = BTreeMap::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Name::new(), &mut sources);
    assert!(sources.contains_key(&["compile", "scan", "rules"].map(String::from)[..]));
    assert_eq!(in_cycles(&sources), BTreeSet::new());
}

#[test]
fn a_cycle_is_found_through_groups_and_exports() {
    let files = [
        ("", "pub use a::x::Thing;"),
        ("a", ""),
        ("a x", "use crate::{c, b::{self, B}};"),
        ("b", "fn f() { crate::Thing::new() }"),
        ("c", "use std::fmt;"),
    ];
    let name = |text: &str| text.split_whitespace().map(String::from).collect();
    let sources = BTreeMap::from(files.map(|(module, code)| (name(module), code.to_owned())));
    assert_eq!(Vec::from_iter(in_cycles(&sources)), ["a", "b"]);
}
