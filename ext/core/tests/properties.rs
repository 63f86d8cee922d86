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

const CSS: &str = ".a¦.é¦.¦b¦ ¦\n¦{¦}¦{}¦(¦)¦[¦]¦;¦:¦::¦,¦&¦>¦\\¦\\31 ¦\"¦'¦/*¦*/¦url(¦1.5¦--x:¦:is(¦@media¦@scope¦\
    @keyframes k¦animation:k¦<style>¦</style>¦<!--¦-->¦\0¦\u{feff}";

const HTML: &str = "<¦>¦</¦/>¦/¦ ¦\n¦=¦\"¦'¦a¦é¦<p¦</p>¦<b c=¦<b =\"¦<!--¦-->¦--!>¦-¦<!¦<?¦<style>¦</style¦<STYLE ¦<script>¦\
    </script>¦<textarea>¦</textarea>¦<title>¦</title >¦<plaintext>¦<![CDATA[¦]]>";

#[test]
fn taking_the_prefixes_out_gives_the_source_back() {
    each_text(CSS, checks::css);
}

#[test]
fn global_and_composes_give_a_sheet_or_a_located_error() {
    each_text(&format!("{CSS}¦:global(¦:global¦.a{{composes:¦ from global¦body"), checks::css);
}

#[test]
fn tags_are_where_a_conforming_tokenizer_finds_them() {
    each_text(HTML, checks::tags);
}

#[test]
fn the_pass_moves_only_our_styles() {
    let pieces = "\u{1}¦\u{2}¦\u{3}¦\u{4}¦\u{5}¦<p class=\"a1111111-a\">¦<i class=a2222222-b>¦text¦<turbo-frame id=f>¦\
        <turbo-frame>¦</turbo-frame>¦<turbo-stream>¦</turbo-stream>¦<template>¦</template>¦<svg>¦</svg>¦<noscript>¦\
        </noscript>¦</body>¦<style>p{}</style>¦<!--c-->¦<b ¦<¦<script>¦<!--";
    each_text(pieces, checks::pass);
}
