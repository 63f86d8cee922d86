use std::fmt;

use super::css::Mistake;

/// What is wrong in one finding of the check. Its `Display` is the message, with the fix. In each
/// variant, `nearest` is a similar name that the template has, in case of a typo.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Problem {
    Css(Mistake),
    /// No element gets the class. `is_asked_for` is true if the class can only be had through
    /// `styles[…]`, as with a CSS file under prefix scoping.
    Unused {
        class: String,
        nearest: Option<String>,
        is_asked_for: bool,
    },
    /// The rule needs a tag or an id that neither this template nor any other is known to write.
    NoElement {
        name: String,
        nearest: Option<String>,
    },
    /// The template has the name as another kind of selector, such as `#card` for `.card`. `meant`
    /// is the selector that would match.
    OtherKind {
        name: String,
        meant: String,
    },
    /// Only other templates or scripts, the `files`, write the element that the rule needs.
    Foreign {
        name: String,
        files: Vec<String>,
        home: Home,
        fix: Fix,
        nearest: Option<String>,
    },
    /// A helper in `file` prints the name, but this template does not call that helper, or calls it
    /// with other arguments. A helper's elements belong to the template that calls it.
    FromHelper {
        name: String,
        file: String,
        nearest: Option<String>,
    },
    /// The name is only in a Ruby string of another `file`, and we cannot tell which element gets
    /// it.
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
    /// The template has the name only inside a `<script type="text/template">`.
    InScriptTemplate(String),
    /// A selector starts with `:deep()`, and the template has no element.
    NoStart,
    Nowhere(String),
    PrivateKeyframes(String),
    GlobalFromHelper,
    /// `:slotted()` in a view or a layout.
    NoCaller,
    /// `:child()` in a template that renders nothing.
    NoChild,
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
                "no code looks up the class .{class} in styles. Use styles[\"{class}\"], or remove \
                 the rule. {SILENCE}"),
            Self::Unused { class, .. } => write!(f,
                "nothing gives an element the class .{class}. Use it, or remove the rule. \
                 {SILENCE}"),
            Self::NoElement { name, nearest: Some(nearest) } => write!(f,
                "no element here has {name}, but the template has \"{nearest}\". \
                 Correct one of the two"),
            Self::NoElement { name, .. } => write!(f,
                "no element of this template has {name}. Correct it, or remove the rule. \
                 If the element comes from elsewhere, reach it with :deep()"),
            Self::OtherKind { name, meant } => write!(f,
                "no element here has {name}, but one matches {meant}. \
                 Write {meant} in its place"),
            Self::Foreign { name, files, home, fix, nearest } => {
                write!(f, "{name} is in {}, whose elements are not this template's. ", Files(files))?;
                match (home, fix) {
                    (Home::None, _) => write!(f, "{fix}"),
                    (_, Fix::Move) => write!(f, "{home}"),
                    _ => write!(f, "{home}. {fix}, if the rule must stay here"),
                }?;
                Nearest(nearest).fmt(f)
            }
            Self::FromHelper { name, file, nearest } => write!(f,
                "a helper in {file} can print {name}, but no helper call in this template does. \
                 Move the rule to the template whose call prints the class{}", Nearest(nearest)),
            Self::InString { name, file } => write!(f,
                "{file} has {name} in a string, but nothing gives it to an element of this \
                 template. Move the rule to the template that writes the element"),
            Self::SetPlainly { class, by, nearest } => write!(f,
                "{by} has the class .{class} by its plain name, which this rule no longer matches \
                 once it is prefixed. Write :global(.{class}), or use attribute scoping{}",
                Nearest(nearest)),
            Self::UnderOtherKey(class) => write!(f,
                "the class .{class} is passed under a key other than class:, so it is not prefixed \
                 and this rule does not match. Pass styles[\"{class}\"], write :global(.{class}), \
                 or use attribute scoping"),
            Self::WrittenPlainly(class) => write!(f,
                "the component writes the class .{class} without its prefix, so this rule does not \
                 match. Use styles[\"{class}\"] in the component, write :global(.{class}), or use \
                 attribute scoping"),
            Self::InScriptTemplate(name) => write!(f,
                "{name} is in the text of a <script>, where elements get no mark. \
                 Make that a <template>, and have the script clone its content"),
            Self::NoStart => write!(f,
                ":deep() looks inside this template's elements, but the template writes no element \
                 of its own. Write :child(*) before :deep(), to start from what the template \
                 renders"),
            Self::Nowhere(address) if address.starts_with('/') => write!(f,
                "{address} is not in public, among the app's assets or among its routes. Correct \
                 the address, or if another server answers it, put /* scoped_css:ignore */ before \
                 the rule"),
            Self::Nowhere(address) => write!(f,
                "{address} is neither beside this file nor among the app's assets. \
                 Correct the name, or start it with / for a file in public"),
            Self::PrivateKeyframes(name) => write!(f,
                "the keyframes {name} are renamed in the scoped CSS, so this use of the plain name \
                 finds nothing. Set the animation in the scoped CSS, or write @keyframes \
                 :global({name})"),
            Self::NoCaller => write!(f,
                ":slotted() styles what a caller gives to a partial, a component or a helper, so \
                 in a view or a layout it can never match. Remove :slotted() to style this \
                 template's own element, or write :child() or :deep() to style another \
                 template's"),
            Self::NoChild => write!(f,
                ":child() styles the outermost elements of what this template renders, but the \
                 template renders nothing. Remove :child() to style this template's own element, \
                 or write :slotted() to style a caller's"),
            Self::GlobalFromHelper => write!(f,
                "a scoped style that a helper prints is sent as global CSS. \
                 Write <style scoped> in the template, or use the scoped_css helper"),
        }
    }
}

/// Where to move a rule that styles other files' elements.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Home {
    ThatFile,
    SharedFile,
    /// The rule cannot move, since a script has no CSS and a gem's files cannot be edited.
    None,
}

impl fmt::Display for Home {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ThatFile => "Move the rule to that file's CSS",
            Self::SharedFile => "Move the rule to a shared CSS file that each of them names",
            Self::None => "",
        })
    }
}

/// How to change a selector so that it reaches another file's element. A `String` is the compound
/// selector for that element, such as `a.on`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fix {
    Child(String),
    Slotted(String),
    /// The element is deep in a child, and no element of this template is around that child.
    ChildAndDeep(String),
    Deep(String),
    /// `:deep()` looks inside the template's elements, and there may be none around this one.
    WrapAndDeep(String),
    DeepIfInside(String),
    GlobalCompound(String),
    /// No small change to the selector would do, so the rule moves if it has a [`Home`].
    Move,
    /// Put the whole selector in `:global()`, since a compound before it would have to match one of
    /// the template's own elements.
    Global,
}

impl fmt::Display for Fix {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Child(compound) => write!(f, "Write :child({compound}) to reach them"),
            Self::Slotted(compound) => write!(f, "Write :slotted({compound}) to reach them"),
            Self::ChildAndDeep(compound) => write!(f, "Write :child(*) :deep({compound}) to reach them"),
            Self::Deep(compound) => write!(f, "Write :deep({compound}) to reach them"),
            Self::WrapAndDeep(compound) => write!(f,
                "Put an element of this template around them, and write :deep({compound})"),
            Self::DeepIfInside(compound) => write!(f,
                "If they are rendered inside an element of this template, write \
                 :deep({compound})"),
            Self::GlobalCompound(compound) => write!(f, "Write :global({compound}) to reach them"),
            Self::Move | Self::Global => write!(f, "Put the whole selector inside :global(), outside any other rule"),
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

/// Displays paths as a sentence lists them: "a, b and c".
pub struct Files<'a, T>(pub &'a [T]);

impl<T: fmt::Display> fmt::Display for Files<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MAX_LISTED: usize = 20;
        for (index, path) in self.0.iter().enumerate().take(MAX_LISTED) {
            let before = match index {
                0 => "",
                _ if index + 1 == self.0.len() => " and ",
                _ => ", ",
            };
            write!(f, "{before}{path}")?;
        }
        match self.0.len().saturating_sub(MAX_LISTED) {
            0 => Ok(()),
            rest => write!(f, " and {rest} more"),
        }
    }
}
