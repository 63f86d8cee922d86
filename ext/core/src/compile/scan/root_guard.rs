//! The guard of prefix scoping, and what both kinds of guard say about `<html>`.

/// Turbo replaces `<body>` but keeps `<html>`, which still has the mark of the first page's layout.
/// So once there is a body, the body's mark decides who owns `<html>`. The test is inside `:is()`
/// so that a browser without `:has()` skips it.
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
