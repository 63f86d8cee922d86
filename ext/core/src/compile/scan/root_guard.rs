//! The guard of prefix scoping, and what both kinds of guard say about `<html>`.

/// Turbo replaces `<body>` and keeps `<html>`, with the mark of the first page's layout. So once
/// there is a body, that says whose the root is. In `:is()`, a browser without `:has()` skips this.
pub const UNLESS_ROOT: &str = ":not(:is(html:has(>body)))";

/// `:where([root],[root] *)`, or the same for a template that has the `<body>`.
pub fn write_root_guard(root: &str, or_host: bool, in_document: bool, css: &mut String) {
    if in_document {
        css.extend([":where([", root, "]", UNLESS_ROOT, ",[", root, "]", UNLESS_ROOT, " *"]);
        css.extend([",html:has(>body[", root, "])"]);
    } else {
        css.extend([":where([", root, "],[", root, "] *"]);
    }
    css.push_str(if or_host { ",:host)" } else { ")" });
}
