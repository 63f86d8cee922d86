//! What must hold for any CSS, under each kind of scoping.

use cssparser::{ToCss, Token};
use scoped_css_core::check::css::report;
use scoped_css_core::compile::{Extent, Options, Scoping, Sheet, compile, without_layer};
use scoped_css_core::css_ranges;

use super::css_tree::{Leaf, Node, any, leaves, parse, trim};

pub fn scoping(source: &str) {
    let helper = Options { keyframes: true, ..Options::default() };
    let prefixed = Options { confine: Extent::Part, ..helper };
    for options in [helper, prefixed, Options { path: Some("_card.html.erb"), ..prefixed }] {
        let result = compile(source, source.as_bytes(), options);
        assert_eq!(report(source, options).err().as_ref(), result.as_ref().err(), "{source:?}");
        match result {
            Ok(sheet) => Case { source, sheet, extent: options.confine }.check(),
            Err(error) => assert!(source.is_char_boundary(error.offset), "{source:?}"),
        }
    }
    layering(source);
}

/// A mail gets the CSS as it is without a layer, apart from the names of the source's own layers.
fn layering(css: &str) {
    let source = format!("<style>{css}</style>");
    let options = Options { path: Some("_card.html.erb"), ..Options::default() };
    let [plain, layered] = [None, Some("components")]
        .map(|layer| compile(&source, source.as_bytes(), Options { layer, ..options }).ok());
    assert_eq!(plain.is_some(), layered.is_some(), "{css:?}");
    let names_ours = ["components", "scoped_css"].iter().any(|word| css.contains(word));
    if let Some((plain, layered)) = plain.zip(layered).filter(|_| !names_ours) {
        let mail = without_layer(layered.css.as_bytes()).unwrap_or(layered.css.into_bytes());
        let mail = String::from_utf8(mail).unwrap().replace("(components.imported)", "");
        let without_spaces = |css: &str| css.replace("components.", "").replace(' ', "");
        assert_eq!(without_spaces(&mail), without_spaces(&plain.css), "{css:?}");
    }
}

struct Case<'a> {
    source: &'a str,
    sheet: Sheet<'a>,
    extent: Extent,
}

impl Case<'_> {
    fn check(&self) {
        let (source, css) = (self.source, self.sheet.css.as_str());
        // Its delimiters are not CSS, so what is between them cannot be read as one text.
        if source.contains("<![CDATA[") {
            return;
        }
        let before = css_ranges(source);
        let after = match &before[..] {
            [bare] if !source[..bare.start].contains('<') => {
                Vec::from_iter(Some(bare.start..css.len()))
            }
            // With a tag in front it is sure to be read as HTML, as the source was.
            _ => Vec::from_iter(
                css_ranges(&format!("<i>{css}")).iter().map(|it| it.start - 3..it.end - 3),
            ),
        };
        assert_eq!(before.len(), after.len(), "{source:?} gave {css:?}");
        let mut is_only_added_to = self.sheet.scoping == Scoping::Prefix;
        for (before, after) in before.into_iter().zip(after) {
            let (written, scoped) = (parse(&source[before]), parse(&css[after]));
            if joins_names(&written) {
                return;
            }
            self.declarations_stay_under_their_selectors(&written, &scoped);
            let leaves_template = any(&written, &|node| {
                let names = ["global", "deep", "host", "host-context"];
                names.iter().any(|name| node.is_function(name) || node.is_word(name))
            });
            if !leaves_template && self.extent == Extent::Part {
                leaves(&scoped).iter().for_each(|leaf| self.stays_in_template(leaf));
            }
            is_only_added_to &= !leaves_template
                && !any(&written, &|node| node.is_word("composes") || is_at(node, "scope"));
        }
        if is_only_added_to {
            self.bytes_stay();
        }
    }

    /// Taking out the prefixes and the guards gives the source back.
    fn bytes_stay(&self) {
        let (source, prefix) = (self.source, &self.sheet.prefix);
        let guard = format!(":where([data-{prefix}],[data-{prefix}] *)");
        let restored = self.sheet.css.replace(&guard, "").replace(&format!("{prefix}-"), "");
        assert_eq!(restored, source, "{source:?} gave {:?}", self.sheet.css);
    }

    /// Rules may be split and selectors added to. Even so, the same declarations come in the same
    /// order, each under the same selectors and at-rules.
    fn declarations_stay_under_their_selectors(&self, written: &[Node<'_>], scoped: &[Node<'_>]) {
        let outline = |nodes| {
            let kept = leaves(nodes).into_iter().filter(|leaf| !is_composes(leaf));
            Vec::from_iter(kept.map(|leaf| {
                let preludes = leaf.preludes.iter().map(|prelude| self.plain_list(prelude));
                (Vec::from_iter(preludes.filter(|it| !it.is_empty())), self.plain(leaf.nodes))
            }))
        };
        assert_eq!(
            outline(scoped),
            outline(written),
            "{:?} gave {:?}",
            self.source,
            self.sheet.css
        );
    }

    /// Scoping may repeat a selector, with another guard.
    fn plain_list(&self, prelude: &[Node<'_>]) -> String {
        let mut list = Vec::from_iter(selectors(prelude).map(|selector| self.plain(selector)));
        list.dedup();
        list.join(",")
    }

    /// The text of `nodes` without what scoping may add or take away: guards, prefixes, the `&` or
    /// `:where(:scope)` that a guard may need, and the brackets of `:global()`, `:deep()` and `:is()`.
    fn plain(&self, nodes: &[Node<'_>]) -> String {
        let mut text = String::new();
        for (index, node) in nodes.iter().enumerate() {
            let is_pseudo = index > 0 && nodes[index - 1].token == Token::Colon;
            let is_scope = matches!(&node.content[..], [_, name] if name.is_word("scope"));
            let is_never = node.is_function("not")
                && matches!(&node.content[..], [any] if any.token == Token::Delim('*'));
            if is_pseudo
                && (self.is_guard(node) || is_never || (node.is_function("where") && is_scope))
            {
                text.pop();
            } else if is_pseudo && ["global", "deep", "is"].iter().any(|it| node.is_function(it)) {
                text.pop();
                text.extend(node.is_function("deep").then_some(' '));
                text += &self.plain(&node.content);
            } else {
                text += &node.text();
                text.extend((!node.content.is_empty()).then(|| self.plain(&node.content) + ")"));
            }
        }
        let text = text.replace(&format!("{}-", self.sheet.prefix), "").replace('>', " > ");
        let selectors = text.split(',').map(|selector| {
            let words = selector.split(' ').filter(|word| !word.is_empty());
            Vec::from_iter(words.skip_while(|word| *word == "&")).join(" ")
        });
        Vec::from_iter(selectors).join(",")
    }

    fn is_guard(&self, node: &Node<'_>) -> bool {
        let attribute = node.content.first().and_then(|brackets| brackets.content.first());
        node.is_function("where")
            && attribute.is_some_and(|name| name.is_word(&format!("data-{}", self.sheet.prefix)))
    }

    /// A declaration cannot apply to an element that the template has nothing to do with.
    fn stays_in_template(&self, leaf: &Leaf<'_, '_>) {
        let holds_rules = |prelude: &&[Node<'_>]| match prelude.first() {
            Some(first @ Node { token: Token::AtKeyword(_), .. }) => {
                is_at(first, "media") || is_at(first, "scope")
            }
            _ => true,
        };
        let is_declaration =
            matches!(leaf.nodes.first(), Some(Node { token: Token::Ident(_), .. }))
                && leaf.nodes.get(1).is_some_and(|colon| colon.token == Token::Colon);
        if is_declaration && leaf.preludes.iter().all(holds_rules) {
            let mut rules = leaf.preludes.clone();
            rules.retain(|prelude| prelude.first().is_none_or(|first| !is_at(first, "media")));
            let is_kept = rules.is_empty() || self.is_kept(&rules);
            assert!(is_kept, "{:?} gave {:?}", self.source, self.sheet.css);
        }
    }

    /// Whether each selector of the last of `rules` is kept to the template.
    fn is_kept(&self, rules: &[&[Node<'_>]]) -> bool {
        let Some((&list, outer)) = rules.split_last() else { return false };
        let is_renamed = |node: &Node<'_>| node.text().starts_with(&self.sheet.prefix);
        let is_scope = list.first().is_some_and(|first| is_at(first, "scope"));
        let root = list.iter().find(|node| is_scope && node.token == Token::ParenthesisBlock);
        if root.is_some_and(|root| selectors(&root.content).any(|it| it.iter().all(is_combinator)))
        {
            // A browser drops a `@scope` with an empty selector.
            return true;
        }
        selectors(list).all(|selector| {
            let Some(subject) = selector.split(is_combinator).rfind(|it| !it.is_empty()) else {
                // A browser drops the rule.
                return true;
            };
            let has_guard = !is_scope && subject.iter().any(|node| self.is_guard(node));
            let child_of = selector.iter().rposition(|node| node.token == Token::Delim('>'));
            let container =
                child_of.and_then(|at| trim(&selector[..at]).rsplit(is_combinator).next());
            has_guard
                || container.is_some_and(|compound| compound.iter().any(|node| self.is_guard(node)))
                || match self.sheet.scoping {
                    // Only the subject's own guard will do, which `&` can bring.
                    Scoping::Attribute => {
                        subject.iter().any(|node| node.token == Token::Delim('&'))
                            && self.is_kept(outer)
                    }
                    Scoping::Prefix => any(selector, &is_renamed) || self.is_kept(outer),
                }
        })
    }
}

/// Whether it has the like of `:global(.a)-b`, which gives `.a-b` and so other tokens than it had.
fn joins_names(nodes: &[Node<'_>]) -> bool {
    let continues_name = |c: char| c.is_alphanumeric() || !c.is_ascii() || "-_\\(".contains(c);
    nodes.iter().any(|node| joins_names(&node.content))
        || nodes.windows(2).any(|two| {
            (two[0].is_function("global") || two[0].is_function("deep"))
                && two[1].token.to_css_string().starts_with(continues_name)
        })
}

fn selectors<'n, 'i>(list: &'n [Node<'i>]) -> impl Iterator<Item = &'n [Node<'i>]> {
    list.split(|node| node.token == Token::Comma).map(trim)
}

fn is_at(node: &Node<'_>, word: &str) -> bool {
    matches!(&node.token, Token::AtKeyword(name) if name.eq_ignore_ascii_case(word))
}

fn is_combinator(node: &Node<'_>) -> bool {
    node.is_space() || matches!(node.token, Token::Delim('>' | '+' | '~'))
}

fn is_composes(leaf: &Leaf<'_, '_>) -> bool {
    leaf.nodes.first().is_some_and(|name| name.is_word("composes"))
}
