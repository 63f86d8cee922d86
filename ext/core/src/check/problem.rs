use std::fmt;

use super::css::Mistake;

/// What a finding says. Its `Display` is the message, with the fix.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Problem {
    Css(Mistake),
    /// `is_asked_for` if only `styles` can give the class, as for a prefixed CSS file.
    Unused {
        class: String,
        nearest: Option<String>,
        is_asked_for: bool,
    },
    /// The template has no such tag or id, and no other is known to.
    NoElement {
        name: String,
        nearest: Option<String>,
    },
    /// The template has the name, but as what `meant` selects.
    OtherKind {
        name: String,
        meant: String,
    },
    /// Only another `file` has what the rule names.
    Foreign {
        name: String,
        file: String,
        fix: Fix,
        nearest: Option<String>,
    },
    /// A helper's elements are its caller's, and this template does not call for these.
    FromHelper {
        name: String,
        file: String,
        nearest: Option<String>,
    },
    /// Only a string of another `file` has it, on its way to an element that is not known.
    InString {
        name: String,
        file: String,
    },
    SetPlainly {
        class: String,
        by: String,
        nearest: Option<String>,
    },
    UnderOtherKey(String),
    WrittenPlainly(String),
    Nowhere(String),
    PrivateKeyframes(String),
    GlobalFromHelper,
}

impl fmt::Display for Problem {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Css(mistake) => mistake.fmt(f),
            Self::Unused { class, nearest: Some(nearest), .. } => write!(f,
                "nothing gives an element the class .{class}, but the template has \"{nearest}\". \
                 Correct one of the two"),
            Self::Unused { class, is_asked_for: true, .. } => write!(f,
                "nothing asks styles for the class .{class}. Use styles[\"{class}\"], or remove the rule. {SILENCE}"),
            Self::Unused { class, .. } => write!(f,
                "nothing gives an element the class .{class}. Use it, or remove the rule. {SILENCE}"),
            Self::NoElement { name, nearest: Some(nearest) } => write!(f,
                "no element here has {name}, but the template has \"{nearest}\". Correct one of the two"),
            Self::NoElement { name, .. } => write!(f,
                "no element of this template has {name}. Correct it, or remove the rule. \
                 If the element comes from elsewhere, reach it with :deep()"),
            Self::OtherKind { name, meant } => write!(f,
                "no element here has {name}, but one matches {meant}. Write that in its place"),
            Self::Foreign { name, file, fix, nearest } => write!(f,
                "{name} is in {file}, whose elements are not this template's. {fix}{}", Nearest(nearest)),
            Self::FromHelper { name, file, nearest } => write!(f,
                "{file} may give {name}, but not in this template's calls. \
                 Move the rule to the template that calls for it{}", Nearest(nearest)),
            Self::InString { name, file } => write!(f,
                "{file} has {name} in a string, but nothing gives it to an element of this template. \
                 Move the rule to the template that writes the element"),
            Self::SetPlainly { class, by, nearest } => write!(f,
                "{by} has the class .{class} by its plain name, which this rule no longer matches once it \
                 is prefixed. Write :global(.{class}), or use attribute scoping{}", Nearest(nearest)),
            Self::UnderOtherKey(class) => write!(f,
                "the class .{class} is given under another key than class:, where it is not prefixed. \
                 Pass styles[\"{class}\"], write :global(.{class}), or use attribute scoping"),
            Self::WrittenPlainly(class) => write!(f,
                "the component writes the class .{class} plainly, where it is not prefixed as it is here. \
                 Use styles[\"{class}\"] there, write :global(.{class}), or use attribute scoping"),
            Self::Nowhere(address) => write!(f,
                "{address} is neither beside this file nor among the app's assets. \
                 Correct the name, or start it with / for a file in public"),
            Self::PrivateKeyframes(name) => write!(f,
                "the keyframes {name} are private and renamed, but not here. \
                 Set the animation in the scoped CSS, or write @keyframes :global({name})"),
            Self::GlobalFromHelper => write!(f,
                "a scoped style that a helper prints is sent as global CSS. \
                 Write <style scoped> in the template, or use the scoped_css helper"),
        }
    }
}

/// How a rule can get to another file's element. A `String` is the compound that selects it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fix {
    Deep(String),
    /// `:deep()` looks inside the template's elements, and there may be none around this one.
    WrapAndDeep(String),
    DeepIfInside(String),
    MoveOrGlobal(String),
    Move,
    /// Of the whole selector, since the compound before a `:global()` must be the template's.
    Global,
}

impl fmt::Display for Fix {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Deep(compound) => write!(f, "Write :deep({compound}) to reach them"),
            Self::WrapAndDeep(compound) => write!(f,
                "Have an element of this template around them, and write :deep({compound})"),
            Self::DeepIfInside(compound) => write!(f,
                "Move the rule to that file's CSS, or if it is rendered inside an element here, write :deep({compound})"),
            Self::MoveOrGlobal(compound) => write!(f,
                "Move the rule to that file's CSS, or write :global({compound})"),
            Self::Move => write!(f, "Move the rule to that file's CSS"),
            Self::Global => write!(f, "Put the whole selector inside :global(), outside any other rule"),
        }
    }
}

const SILENCE: &str =
    "If the class comes from elsewhere, put /* scoped_css:ignore */ before the rule";

struct Nearest<'a>(&'a Option<String>);

impl fmt::Display for Nearest<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|name| write!(f, ". The template itself has \"{name}\""))
    }
}
