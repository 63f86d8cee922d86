//! Reads the order of layers from finished CSS, which is all that a cache holds of a sheet:
//! <https://drafts.csswg.org/css-cascade-5/#layer-empty>

use cssparser::{Parser, Token};
use memchr::{memchr_iter, memchr2};

const KEYWORD: &[u8] = b"@layer";

pub fn may_have(css: &[u8]) -> bool {
    keywords(css).next().is_some()
}

/// The layers of the top-level `@layer a, b;` statements, in order. Blocks before a statement
/// count too, since they named their layer first.
pub fn declared(css: &str) -> Vec<&str> {
    let end = last_statement_end(css.as_bytes()).unwrap_or(0);
    let mut parser = Parser::new(&css[..end]);
    let (mut names, mut declared) = (Vec::new(), 0);
    while let Ok(token) = parser.next() {
        if matches!(token, Token::AtKeyword(name) if name.eq_ignore_ascii_case("layer")) {
            let Some((listed, is_statement)) = prelude(&mut parser) else { continue };
            names.extend(listed);
            declared = if is_statement { names.len() } else { declared };
        }
    }
    names.truncate(declared);
    names
}

/// The names, and whether a `;` ended them. `None` if a browser would ignore the rule.
fn prelude<'a>(parser: &mut Parser<'a>) -> Option<(Vec<&'a str>, bool)> {
    let mut names = Vec::new();
    loop {
        parser.skip_whitespace();
        let start = parser.position();
        parser.expect_ident().ok()?;
        let mut name = parser.slice_from(start);
        while parser.try_parse(|parser| parser.expect_delim('.')).is_ok() {
            parser.expect_ident().ok()?;
            name = parser.slice_from(start);
        }
        names.push(name);
        match parser.next().ok()? {
            Token::Comma => {}
            Token::Semicolon => return Some((names, true)),
            Token::CurlyBracketBlock if names.len() == 1 => return Some((names, false)),
            _ => return None,
        }
    }
}

/// Most layered CSS has only blocks, or a statement at its top, and need not be tokenized.
fn last_statement_end(css: &[u8]) -> Option<usize> {
    let (mut read, mut last) = (0, None);
    for start in keywords(css) {
        if start >= read {
            let Some(length) = memchr2(b';', b'{', &css[start..]) else { break };
            read = start + length + 1;
            last = if css[read - 1] == b';' { Some(read) } else { last };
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
        for (css, names) in [
            ("@layer a, b;", "a b"),
            ("@LAYER /* c */ a.b ,\n c ; @layer d;", "a.b c d"),
            ("@layer x { p { top: 0 } } @layer a; @layer y {}", "x a"),
            ("@layer {} @layer a;", "a"),
            ("@layer x {}", ""),
            ("@media print { @layer a; } @layer x { @layer b; }", ""),
            ("/* @layer a; */ p { content: '@layer b;' }", ""),
            ("@layer a b; @layer 1; @layer a,; @layers c; @layer é;", "é"),
        ] {
            assert_eq!(super::declared(css).join(" "), names, "{css}");
        }
    }
}
