//! The classes that a value can hold, as far as can be told without running it.

/// What joins the pieces of a name.
pub const JOINERS: [char; 2] = ['-', '_'];

/// One class, or the classes that a computed one could be.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Word {
    Exact(String),
    /// Any class that starts and ends so.
    Computed {
        start: String,
        end: String,
    },
}

impl Word {
    pub const ANY: Self = Self::Computed { start: String::new(), end: String::new() };

    pub fn exact(&self) -> Option<&str> {
        match self {
            Self::Exact(name) => Some(name),
            Self::Computed { .. } => None,
        }
    }

    pub(crate) fn with_hyphens(&self) -> Self {
        let spell = |text: &str| text.replace('_', "-");
        match self {
            Self::Exact(name) => Self::Exact(spell(name)),
            Self::Computed { start, end } => {
                Self::Computed { start: spell(start), end: spell(end) }
            }
        }
    }

    pub fn could_be(&self, class: &str) -> bool {
        match self {
            Self::Exact(name) => name == class,
            Self::Computed { start, end } => {
                class.strip_prefix(start.as_str()).is_some_and(|rest| rest.ends_with(end.as_str()))
            }
        }
    }
}

/// A piece of a string or of an attribute's value.
pub enum Part {
    Text(String),
    /// What Ruby puts there.
    Value(Vec<Word>),
    /// A tag such as `<% else %>`. The text on its two sides may or may not meet.
    Branch,
}

pub fn split(text: &str) -> impl Iterator<Item = Word> {
    text.split_ascii_whitespace().map(|word| Word::Exact(word.to_owned()))
}

/// The words that these parts make when put together.
pub fn join(parts: Vec<Part>, words: &mut Vec<Word>) {
    let mut run = Vec::new();
    for part in parts {
        let Part::Text(text) = part else {
            run.push(part);
            continue;
        };
        for (index, piece) in text.split(|char: char| char.is_ascii_whitespace()).enumerate() {
            if index > 0 {
                join_run(std::mem::take(&mut run), words);
            }
            match run.last_mut() {
                Some(Part::Text(before)) => before.push_str(piece),
                _ => run.extend((!piece.is_empty()).then(|| Part::Text(piece.to_owned()))),
            }
        }
    }
    join_run(run, words);
}

/// Parts with no space between them. A value beside a hyphen is taken for a piece of a name, as in
/// `is-<%= state %>`. Any other may bring its own spaces, as in `btn<%= " on" if on %>`.
fn join_run(run: Vec<Part>, words: &mut Vec<Word>) {
    let mut solid = run.iter().filter(|part| !matches!(part, Part::Branch)).map(text_of);
    let (first, last) = (solid.next().unwrap_or_default(), solid.next_back());
    let is_one_name = last.is_some()
        && run.iter().map(text_of).any(|text| text.starts_with(JOINERS) || text.ends_with(JOINERS));
    let branches = run.iter().any(|part| matches!(part, Part::Branch));
    let computed = |start: &str, end: &str| Word::Computed { start: start.into(), end: end.into() };
    match last {
        None => {}
        Some(last) if first.is_empty() && last.is_empty() => {
            words.extend(is_one_name.then_some(Word::ANY));
        }
        Some(last) if branches && !first.is_empty() && !last.is_empty() => {
            words.extend([computed(first, ""), computed("", last)]);
        }
        Some(last) => words.push(computed(first, last)),
    }
    // In `a<%= " b" if on %>c` the value's own space may part it from one side only.
    for three in run.windows(3) {
        if let [Part::Text(before), Part::Value(value), Part::Text(after)] = three {
            let names = value.iter().filter_map(Word::exact);
            let joined =
                names.flat_map(|name| [format!("{before}{name}"), format!("{name}{after}")]);
            words.extend(joined.map(Word::Exact));
        }
    }
    for part in run {
        match part {
            Part::Text(text) if !text.starts_with(JOINERS) && !text.ends_with(JOINERS) => {
                words.push(Word::Exact(text));
            }
            Part::Text(text) if !is_one_name => words.push(Word::Exact(text)),
            Part::Value(value) if !is_one_name => words.extend(value),
            Part::Value(value) => words.extend(value.into_iter().filter(|word| *word != Word::ANY)),
            _ => {}
        }
    }
}

fn text_of(part: &Part) -> &str {
    match part {
        Part::Text(text) => text,
        _ => "",
    }
}
