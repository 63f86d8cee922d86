//! Reads the order of layers from finished CSS, which is all that a cache holds of a sheet. This
//! runs on each response, so it searches for the bytes first and parses as little as it can.

use memchr::{memchr_iter, memchr2};

const KEYWORD: &[u8] = b"@layer";

pub fn may_have(css: &[u8]) -> bool {
    keywords(css).next().is_some()
}

/// The top-level layers up to the last `@layer a, b;`, as one such statement.
pub fn declared(css: &[u8]) -> Option<String> {
    crate::compile::layer_order(str::from_utf8(&css[..last_statement_end(css)?]).ok()?)
}

fn last_statement_end(css: &[u8]) -> Option<usize> {
    let (mut read, mut last) = (0, None);
    for start in keywords(css) {
        if start >= read {
            read = memchr2(b';', b'{', &css[start..]).map_or(css.len(), |end| start + end + 1);
            last = if css[read - 1] == b'{' { last } else { Some(read) };
        }
    }
    last
}

fn keywords(css: &[u8]) -> impl Iterator<Item = usize> {
    memchr_iter(b'@', css).filter(|&at| {
        css.get(at..at + KEYWORD.len()).is_some_and(|word| word.eq_ignore_ascii_case(KEYWORD))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn declared() {
        for (css, statement) in [
            ("@LAYER a.b,c; @layer d", Some("@layer a.b, c, d;")),
            ("@layer x { p { top: 0 } } @layer a; @layer y {}", Some("@layer x, a;")),
            ("@layer x {}", None),
            ("@media print { @layer a; } @layer x { @layer b; }", None),
            ("/* @layer a; */ p { content: '@layer b;' }", None),
        ] {
            assert_eq!(super::declared(css.as_bytes()).as_deref(), statement, "{css}");
        }
    }
}
