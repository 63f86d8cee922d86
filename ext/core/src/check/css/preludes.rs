//! Mistakes in a rule's prelude: its selectors, or an at-rule's name and what follows that.

use cssparser::{Token, match_ignore_ascii_case};

use super::Mistake;
use super::pieces::{Found, Gap, Piece};
use crate::compile::Extent;
use crate::compile::trace::Enclosure;

pub fn in_at_rule(pieces: &[Piece<'_>], has_block: bool, is_after_rule: bool) -> Found {
    let (keyword, rest) = pieces.split_first()?;
    let Token::AtKeyword(name) = &keyword.token else { return None };
    let sass = || keyword.has(Mistake::SassRule(name.to_ascii_lowercase()));
    match_ignore_ascii_case! { name,
        // CSS has `@mixin` and `@function` too, but their names start with `--`.
        "mixin" | "function" | "include" if rest.first().is_some_and(|name| name.text.starts_with("--")) => None,
        "mixin" | "function" | "include" | "extend" | "use" | "forward" | "at-root" | "if" | "each"
        | "for" | "while" | "return" | "debug" | "warn" | "error" => sass(),
        "import" if is_after_rule => keyword.has(Mistake::LateImport),
        "import" | "charset" | "namespace" => runs_on(pieces, has_block),
        "layer" => {
            let is_list = rest.iter().any(|piece| piece.token == Token::Comma);
            let has_two_words = rest.windows(2).any(|two| {
                matches!(two[0].token, Token::Ident(_))
                    && !two[1].touches()
                    && !matches!(two[1].token, Token::Comma | Token::CurlyBracketBlock)
            });
            runs_on(pieces, has_two_words || (is_list && has_block))
        },
        _ => None,
    }
}

/// An at-rule that should end in `;` has run into what follows if it has another at-keyword in it,
/// or if the caller has seen that it `has_too_much`, such as a block.
fn runs_on(pieces: &[Piece<'_>], has_too_much: bool) -> Found {
    let holds_another = pieces[1..].iter().any(|piece| matches!(piece.token, Token::AtKeyword(_)));
    (has_too_much || holds_another).then(|| (first_line_end(pieces), Mistake::MissingSemicolon))
}

/// Where the missing `;` most likely belongs: at the first line end that does not follow a `,` or a
/// `:`, or if there is none, after the first word of the value.
fn first_line_end(pieces: &[Piece<'_>]) -> usize {
    let top = Vec::from_iter(pieces.iter().filter(|piece| piece.depth == 0));
    let line = top.windows(2).find(|two| {
        two[1].gap == Gap::NewLine && !matches!(two[0].token, Token::Comma | Token::Colon)
    });
    let word = top.iter().skip(1).find(|piece| piece.token != Token::Colon);
    line.map(|two| &two[0]).or(word).map_or(0, |piece| piece.span.end)
}

/// `pieces` are a style rule's selectors and its `{`.
pub fn in_selectors(pieces: &[Piece<'_>], enclosure: Enclosure, extent: Extent) -> Found {
    // `color: red .b {` is a declaration without its `;`, but `a:hover .b {` is a selector.
    if let [name, colon, next, ..] = pieces
        && let (Token::Ident(property), Token::Colon) = (&name.token, &colon.token)
    {
        let is_pseudo = matches!(next.token, Token::Ident(_) | Token::Function(_) | Token::Colon);
        if next.token == Token::CurlyBracketBlock && enclosure.in_style_rule {
            return name.has(Mistake::SassNestedProperty(property.to_string()));
        }
        let is_value = !(is_pseudo && next.touches()) || is_common_property(property);
        let is_before_rule = !is_pseudo || pieces.len() > 4;
        if enclosure.in_style_rule && is_value && is_before_rule {
            return Some((first_line_end(pieces), Mistake::MissingSemicolon));
        }
    }
    let top = Vec::from_iter(pieces.iter().filter(|piece| piece.depth == 0));
    if top.iter().any(|piece| piece.token == Token::CDC) {
        return top[0].has(Mistake::HtmlComment);
    }
    (0..pieces.len())
        .find_map(|index| borrowed_syntax(&pieces[index..]))
        .or_else(|| malformed(&top))
        .or_else(|| never_matching(&top, enclosure, extent))
}

/// Whether it is a property that often takes a keyword. Without this list, `display:none` would
/// pass for an element with a pseudo-class.
fn is_common_property(name: &str) -> bool {
    [
        "color",
        "background",
        "display",
        "position",
        "overflow",
        "cursor",
        "border",
        "margin",
        "float",
    ]
    .contains(&name)
}

/// Syntax at the start of `pieces` that belongs to Sass, Vue or Angular, and not to CSS.
fn borrowed_syntax(pieces: &[Piece<'_>]) -> Found {
    let touching = |index: usize| pieces.get(index).filter(|piece| piece.touches());
    let text = |index| touching(index).map_or("", |piece| piece.text);
    let (first, next) = (&pieces[0], &touching(1)?.token);
    first.has(match (first.text, text(1), text(2)) {
        ("&", suffix, _) if is_name_like(next) => Mistake::SassSuffix(suffix.into()),
        ("%", name, _) if matches!(next, Token::Ident(_)) => Mistake::SassPlaceholder(name.into()),
        (">", ">", ">") => Mistake::ForeignDeep(">>>".into()),
        ("/", "deep", "/") => Mistake::ForeignDeep("/deep/".into()),
        (":", ":", name @ ("v-deep" | "ng-deep" | "deep" | "v-deep(" | "deep(")) => {
            Mistake::ForeignDeep(format!("::{}", name.trim_end_matches('(')))
        }
        (":", "deep", _) => Mistake::ForeignDeep("a bare :deep".into()),
        (":", "deep(", _) if pieces.get(2).is_some_and(|next| next.depth <= first.depth) => {
            Mistake::ForeignDeep("an empty :deep()".into())
        }
        _ => return None,
    })
}

fn is_name_like(token: &Token<'_>) -> bool {
    matches!(
        token,
        Token::Ident(_) | Token::Number { .. } | Token::Dimension { .. } | Token::Delim('-')
    )
}

/// An empty selector, or a token that no selector can have. `top` leaves out what is in brackets.
fn malformed(top: &[&Piece<'_>]) -> Found {
    let ends = |piece: &Piece<'_>| matches!(piece.token, Token::Comma | Token::CurlyBracketBlock);
    if ends(top[0]) {
        return top[0].has(Mistake::MissingSelector);
    }
    top.windows(2).find_map(|two| {
        let (piece, next) = (two[0], two[1]);
        let names = |piece: &Piece<'_>| {
            piece.touches()
                && matches!(piece.token, Token::Ident(_) | Token::Function(_) | Token::Colon)
        };
        match piece.token {
            Token::Comma | Token::Delim('>' | '+' | '~') if ends(next) => {
                Some((piece.span.end, Mistake::MissingSelector))
            }
            Token::Delim('.') | Token::Colon if names(next) => None,
            Token::Comma | Token::Delim('>' | '+' | '~' | '*' | '&' | '|') => None,
            Token::Ident(_) | Token::IDHash(_) | Token::Function(_) | Token::SquareBracketBlock => {
                None
            }
            _ => piece.has(Mistake::BadSelector(piece.text.into())),
        }
    })
}

/// Selectors that are valid but cannot match, whichever compound gets the guard: those for a shadow
/// root, and `:scope > x` outside any rule.
fn never_matching(top: &[&Piece<'_>], enclosure: Enclosure, extent: Extent) -> Found {
    let selectors = || top.split(|piece| piece.token == Token::Comma);
    let shadow = |selector: &[&Piece<'_>]| {
        selector.windows(2).enumerate().find_map(|(index, two)| {
            let name = match_ignore_ascii_case! { two[1].text,
                "host" | "host(" => ":host",
                "host-context(" => ":host-context()",
                // With one colon this is Vue's `:slotted()`, which is not about shadow roots.
                "slotted(" if index > 0 && selector[index - 1].text == ":" => "::slotted()",
                _ => return None,
            };
            two[0].has(Mistake::OutsideShadowRoot(name.into())).filter(|_| two[0].text == ":")
        })
    };
    if selectors().all(|selector| shadow(selector).is_some()) {
        return shadow(top);
    }
    // Outside any rule, `:scope` and `&` are `<html>`, whose only children are the head and the
    // body.
    selectors().find_map(|selector| {
        let (text, rest) = match selector {
            [colon, name, rest @ ..] if colon.text == ":" && name.is_word("scope") => {
                (":scope", rest)
            }
            [nesting, rest @ ..] if nesting.text == "&" => ("&", rest),
            _ => return None,
        };
        let is_outside =
            matches!(rest, [child, next, ..] if child.text == ">" && !next.is_word("body"));
        selector[0]
            .has(Mistake::ScopeOutsideScope(text.into()))
            .filter(|_| is_outside && !enclosure.has_parent && extent == Extent::Part)
    })
}
