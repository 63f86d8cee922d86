//! The fixes with `:child()` and `:slotted()`, which are narrower than any with `:deep()`.

use crate::compile::{Scan, parts};
use crate::guest::Guest;

/// Two fixes: `selector` with its last compound in `:child()`, and in `:slotted()`.
pub fn fixes(selector: &str) -> Vec<String> {
    let parts = Scan::parts_of(selector);
    let start = parts::compounds(&parts).last().map(|compound| parts::span(compound).start);
    let split = start.and_then(|start| selector.split_at_checked(start));
    let Some((lead, last)) = split.filter(|(_, last)| !last.contains('&')) else {
        return Vec::new();
    };
    Vec::from([Guest::Child, Guest::Slotted].map(|it| format!("{lead}:{}({last})", it.name())))
}
