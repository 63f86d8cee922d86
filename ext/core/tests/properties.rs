//! Seeded inputs for the checks that the fuzzers also run.

mod checks;

const ROUNDS: u64 = 20_000;

fn each_text(pieces: &str, check: impl Fn(&str)) {
    let pieces: Vec<_> = pieces.split('¦').collect();
    for seed in 0..ROUNDS {
        let mut random = fastrand::Rng::with_seed(seed);
        check(
            &(0..random.usize(..30))
                .map(|_| pieces[random.usize(..pieces.len())])
                .collect::<String>(),
        );
    }
}

const CSS: &str = ".a¦.é¦.¦b¦ ¦\n¦{¦}¦{}¦(¦)¦[¦]¦;¦:¦::¦,¦&¦>¦\\¦\\31 ¦\"¦'¦/*¦*/¦url(¦1.5¦--x:¦--y¦:is(¦@media¦@scope¦\
    @layer ¦@import¦@keyframes k¦animation:k¦<style>¦</style>¦<!--¦-->¦\0¦\u{feff}";

const HTML: &str = "<¦>¦</¦/>¦/¦ ¦\n¦=¦\"¦'¦a¦é¦<p¦</p>¦<b c=¦<b =\"¦<!--¦-->¦--!>¦-¦<!¦<?¦<style>¦</style¦<STYLE ¦<script>¦\
    </script>¦<textarea>¦</textarea>¦<title>¦</title >¦<plaintext>¦<![CDATA[¦]]>";

#[test]
fn scoping_keeps_the_meaning_of_any_text() {
    each_text(CSS, checks::css::scoping);
}

#[test]
fn global_deep_and_composes_give_a_sheet_or_a_located_error() {
    each_text(
        &format!(
            "{CSS}¦:global(¦:global¦:\\67lobal(.g)¦:deep(¦:deep(.d)¦.a{{composes:¦ from global¦body"
        ),
        checks::css::scoping,
    );
}

/// Random text is seldom nested, and it is nested rules that attribute scoping splits.
#[test]
fn scoping_keeps_the_meaning_of_nested_rules() {
    fn block(random: &mut fastrand::Rng, simple: &[&str], depth: usize) -> String {
        let at_rules = ["@media print", "@scope (.a)", "@scope (p) to (.b)"];
        let items = (0..random.usize(..4)).map(|index| {
            let prelude: String = match random.usize(..7) {
                kind if depth == 3 || (kind < 3 && depth > 0) => return format!("top:{index};"),
                3 => at_rules[random.usize(..at_rules.len())].into(),
                _ => {
                    (0..random.usize(1..5)).map(|_| simple[random.usize(..simple.len())]).collect()
                }
            };
            format!("{prelude}{{{}}}", block(random, simple, depth + 1))
        });
        items.collect()
    }
    let own = ".a¦.b¦.\\31 ¦ p¦&¦&¦ *¦:hover¦::after¦ > i¦ + .a¦,b¦:is(&,.c)¦:not(.a)¦:scope";
    for simple in [
        own,
        &format!(
            "{own}¦:global(.g)¦ :global(b,i)¦:global(.g &)¦:deep(.d)¦:host¦:is(:deep(.d),.e)¦:where(u :deep(b))"
        ),
    ] {
        let simple = Vec::from_iter(simple.split('¦'));
        for seed in 0..ROUNDS / 10 {
            checks::css::scoping(&block(&mut fastrand::Rng::with_seed(seed), &simple, 0));
        }
    }
}

#[test]
fn tags_are_where_a_conforming_tokenizer_finds_them() {
    each_text(HTML, checks::tags);
    each_text(
        &format!("{HTML}¦<a b=\"¦\" c=\"¦\">¦<p>¦ data-a¦<svg>¦</svg>¦<iframe>¦<xmp>"),
        checks::tags,
    );
}

#[test]
fn the_pass_moves_only_our_styles() {
    let pieces = "\u{1}¦\u{2}¦\u{3}¦\u{4}¦\u{5}¦<p class=\"a1111111-a\">¦<i class=a2222222-b>¦text¦<turbo-frame id=f>¦\
        <turbo-frame>¦</turbo-frame>¦<turbo-stream>¦</turbo-stream>¦<template>¦</template>¦<svg>¦</svg>¦<noscript>¦\
        </noscript>¦</body>¦<style>p{}</style>¦<!--c-->¦<b ¦<¦<script>¦<!--";
    each_text(pieces, checks::pass);
}

#[test]
fn settling_changes_nothing_that_lacks_the_key() {
    let ours = "\u{1}¦ \u{1}¦ \u{1}=\"\"¦ \u{2}¦ \u{3}¦=\"k k\"¦ \u{4}¦&lt;b \u{4}¦=&quot;c&quot;¦&lt;¦<span>¦<pre>¦<a b>";
    each_text(&format!("{HTML}¦{ours}"), checks::settling::check);
}
