use std::fmt;

/// CSS that a browser drops, or reads otherwise than was meant. A `String` is the text at fault.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Mistake {
    UnclosedBracket(char),
    StrayBracket(char),
    UnclosedString,
    UnclosedComment,
    BadUrl,
    LineComment,
    HtmlComment,
    MissingSemicolon,
    StraySemicolon,
    MissingValue(String),
    BadFlag(String),
    DeclarationOutsideRule(String),
    NeitherRuleNorDeclaration,
    BadSelector(String),
    MissingSelector,
    SassVariable(String),
    SassSuffix(String),
    SassRule(String),
    SassFunction(String),
    SassInterpolation,
    SassPlaceholder(String),
    SassNestedProperty(String),
    ForeignDeep(String),
    OnlyDocument(String),
    ScopeOutsideScope(String),
    /// A selector such as `:host`. The CSS alone cannot tell that it is wrong, so the caller drops
    /// this mistake if the template may be in a shadow root.
    OutsideShadowRoot(String),
    RelativeImport(String),
    LateImport,
    KeyframesInCustomProperty(String),
    Tailwind(String),
    /// Vue's `v-bind()`
    VueBinding,
    /// Vue's `::v-global()`
    ForeignGlobal,
    /// Vue's `::v-slotted()`
    ForeignSlotted,
    /// The name of a `:slotted()` or a `:child()` that the scoper left as it is.
    UnreadGuest(&'static str),
    /// A character that looks like a space, or like nothing.
    Invisible(char),
    CurlyQuote(char),
    /// What a word processor makes of `-` or `--`.
    Dash(char),
}

impl fmt::Display for Mistake {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnclosedBracket(open) => write!(f,
                "this {open} is never closed, so it swallows the CSS after it. \
                 Add the missing {}",
                match open { '(' => ')', '[' => ']', _ => '}' }),
            Self::StrayBracket(close) => write!(f,
                "this {close} closes nothing, so a browser drops the CSS next to it. \
                 Remove it, or add the bracket that opens it"),
            Self::UnclosedString => write!(f,
                "this string is not closed on its line. Add the closing quote"),
            Self::UnclosedComment => write!(f,
                "this comment is not closed, so it hides the CSS after it. End it with */"),
            Self::BadUrl => write!(f,
                "a browser cannot read this url(). Put the address in quotes and end it with )"),
            Self::LineComment => write!(f,
                "// does not start a comment in CSS, so a browser drops what follows it. \
                 Write /* … */"),
            Self::HtmlComment => write!(f,
                "<!-- --> is not a comment in CSS, so a browser drops the rule after it. \
                 Write /* … */"),
            Self::MissingSemicolon => write!(f,
                "a semicolon is missing, so this runs into what follows and both are lost. \
                 Add ; here"),
            Self::StraySemicolon => write!(f,
                "a browser drops the rule that follows this ; between rules. Remove it"),
            Self::MissingValue(name) => write!(f,
                "{name} has no value, so a browser drops it. Give it one, or remove it"),
            Self::BadFlag(flag) => write!(f,
                "a browser drops a declaration with {flag}. Remove it, or end with !important;"),
            Self::DeclarationOutsideRule(name) => write!(f,
                "{name} is outside any rule, so a browser drops it and the rule after it. \
                 Put it in one, as in .name {{ {name}: … }}"),
            Self::NeitherRuleNorDeclaration => write!(f,
                "a browser drops this, as it is neither a declaration nor a rule. \
                 Write `name: value;` or `selector {{ … }}`"),
            Self::BadSelector(text) => write!(f,
                "a browser drops a rule with `{text}` at this place in its selector. \
                 Remove it, or if it is part of a name, escape it, as in .\\32 xl or .w-1\\/2"),
            Self::MissingSelector => write!(f,
                "a selector is missing here, so a browser drops the whole rule. \
                 Add one, or remove the comma or combinator before it"),
            Self::SassVariable(name) => write!(f,
                "${name} is a Sass variable, which a browser cannot read. \
                 Set the custom property --{name} and write var(--{name})"),
            Self::SassSuffix(suffix) => write!(f,
                "&{suffix} joins names only in Sass; in CSS the rule never applies. \
                 Write the whole name, as in .name{suffix}"),
            Self::SassRule(name) => write!(f,
                "@{name} is Sass, which a browser drops. {}", instead_of_rule(name)),
            Self::SassFunction(name) => write!(f,
                "{name}() is Sass, so a browser drops the declaration. \
                 Write the value out, or use calc() or color-mix()"),
            Self::SassInterpolation => write!(f,
                "#{{}} is not filled in here. Write the text out, or pass a value in with \
                 var(--name)"),
            Self::SassPlaceholder(name) => write!(f,
                "%{name} is a Sass placeholder, which a browser drops. \
                 Make it the class .{name} and use `composes: {name}`"),
            Self::SassNestedProperty(name) => write!(f,
                "properties nest only in Sass. Write each in full, as in {name}-…: value;"),
            Self::ForeignDeep(text) => write!(f,
                "a browser drops a rule with {text}. To reach inside a child, \
                 write .parent :deep(.child)"),
            Self::OnlyDocument(text) => write!(f,
                "{text} is outside the template, so the rule can never match. \
                 Write :global({text}) to style it for the whole page"),
            Self::ScopeOutsideScope(text) => write!(f,
                "{text} is the page's root element here, so the rule can never match. \
                 Select the template's element by a class, or write :global(:root)"),
            Self::OutsideShadowRoot(text) => write!(f,
                "{text} can never match outside a shadow root. Select the element by a class, \
                 or put the style in a <template shadowrootmode=\"open\">"),
            Self::RelativeImport(address) => write!(f,
                "what @import loads from {address} is not scoped. \
                 Move its rules here, or link it as one of the app's stylesheets"),
            Self::Tailwind(text) => write!(f,
                "{text} is Tailwind's, so a browser drops it. Set config.scoped_css.transform = \
                 :tailwind, put the utility classes on the element, or write plain CSS with \
                 var(--name)"),
            Self::ForeignGlobal => write!(f,
                "a browser drops a rule with Vue's ::v-global(). Write :global() in its place"),
            Self::ForeignSlotted => write!(f,
                "a browser drops a rule with Vue's ::v-slotted(). Write :slotted() in its place"),
            Self::UnreadGuest(name) => write!(f,
                "a browser drops this rule, since :{name}() needs attribute scoping, one colon and \
                 a selector, as in :{name}(p). Under prefix scoping, write :deep() in its place"),
            Self::Invisible('\u{FEFF}') => write!(f,
                "a byte-order mark in the middle of CSS becomes part of the next name. Remove it"),
            Self::Invisible(char) => write!(f,
                "U+{:04X}, a no-break space or its like, is not a space to CSS and becomes part of \
                 the name beside it. Replace it with a plain space", u32::from(*char)),
            Self::CurlyQuote(char) => write!(f,
                "the curly quote {char} does not start a string in CSS. \
                 Write a straight quote, \" or '"),
            Self::Dash(char) => write!(f,
                "the dash {char} is not a hyphen to CSS. Write - or --"),
            Self::VueBinding => write!(f,
                "a browser drops a declaration with Vue's v-bind(). \
                 Write var(--name), and set that property in the element's style attribute"),
            Self::LateImport => write!(f,
                "a browser drops an @import that comes after a rule or inside one. \
                 Move it to the top"),
            Self::KeyframesInCustomProperty(name) => write!(f,
                "the keyframes {name} are renamed in scoped CSS, but their name in a custom \
                 property is not. Name them in `animation`, or write @keyframes :global({name})"),
        }
    }
}

fn instead_of_rule(name: &str) -> &'static str {
    match name {
        "mixin" | "include" | "extend" => {
            "Put the declarations in a class and use `composes: name`"
        }
        "use" | "forward" => "Remove it, and share values through custom properties",
        "at-root" => "Move the rule out of the one around it",
        _ => "Write out the CSS that it would give",
    }
}
