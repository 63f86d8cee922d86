# What the scoper must do. Model-labelled; each input is our own, written after a kind of fault
# that users of other scopers reported.
#
# `§` marks where "PREFIX-" goes: the input is `text` without the marks, and the result is `text` with them filled in.
# Where the text changes otherwise, `source` gives the input. `styles` lists the map's keys, or gives the map in full.
# A text without <style> is tried bare and wrapped in <style>…</style>.

# Dots that are not class selectors
- { name: file name in url(), text: '.§box{background:url(img/pic.png)}', styles: [box] }
- { name: quoted url, text: '.§box{src:url("f.woff2?v=1;2")}.§lid{}', styles: [box, lid] }
- { name: data url, text: '.§box{background:url(data:image/vnd.x;base64,AA==)}.§lid{}', styles: [box, lid] }
- { name: import, text: '@import url("f.css?w=1;2") layer(a.b);.§box{}', styles: [box] }
- { name: string value, text: '.§box::after{content:"see a.b {c}"}', styles: [box] }
- { name: attribute selector, text: 'a[href$="x,.pdf"],.§box{}', styles: [box] }
- { name: comment, text: "/* it's in notes.txt */.§box{width:calc(1px /* it's */ + 2px)}.§lid{}", styles: [box, lid] }
- { name: sub-layer, text: '@layer ui.base, ui.cards;@layer ui.cards{.§box{}}', styles: [box] }
- { name: keyframe stop, text: '@keyframes k{12.5%{top:.5em}}.§box{}', styles: [box] }
- { name: custom property, text: '.§box{--file:logo.svg;--rules:{.a{top:0}};top:0}', styles: [box] }
- { name: view transition class, text: '.§box{view-transition-class:pop}::view-transition-old(.pop){}', styles: [box] }

# Names
- { name: escaped colon, text: '.§wide\:row{}', styles: ['wide:row'] }
- { name: escaped slash and dot, text: '.§w-1\/2,.§p-0\.5{}', styles: ['w-1/2', 'p-0.5'] }
- { name: hex escape ending in a space, text: '.§x\e9  .§y{}', styles: [xé, y] }
- { name: leading digit, text: '.§\31 0up{}', styles: [10up] }
- { name: leading hyphen, text: '.§-flush,.§--on{}', styles: [-flush, --on] }
- { name: not ASCII, text: '.§größe .§見出し{}', styles: [größe, 見出し] }

# Places where selectors stand
- { name: compound and functions, text: 'li:nth-child(odd).§on:not(.§off):has(>.§kid) :is(.§a,.§b){}', styles: ['on', 'off', kid, a, b] }
- { name: nth-child of, text: 'li:nth-child(2 of .§on){}', styles: ['on'] }
- { name: nesting, text: '.§box{color:red;.§lid{top:0}&.§on{}> .§tab{}}', styles: [box, lid, 'on', tab] }
- { name: nested rule that starts like a declaration, text: '.§box{a:hover .§lid{top:0}color:red}', styles: [box, lid] }
- { name: conditional rules, text: '@media (min-width:40.5em){@supports (top:0){.§box{@container c (width>1.5em){.§lid{}}}}}', styles: [box, lid] }
- { name: scope prelude, text: '@scope (.§card) to (.§slot){p{}}', styles: [card, slot] }
- { name: after an invalid rule, text: '.§box{color:;;top}%%{}.§lid{}', styles: [box, lid] }
- { name: unclosed block, text: '.§box{top:0', styles: [box] }

# The HTML around the CSS
- { name: attributes of the tag, text: '<style data-src="card.css" media="(width>1.5em)">.§box{}</style>', styles: [box] }
- { name: two elements, text: "<STYLE>.§a{}</STYLE>\n<!-- from b.css -->\n<style media=print>.§b{}</style >", styles: [a, b] }
- { name: closing tag mistyped, text: "<style>\n.§a{}\n.§b{}\n<style>\n", styles: [a, b] }
- { name: tag named in a comment, text: '<style>/* one <style> is enough */.§a{}</style>', styles: [a] }

# :global() and composes
- { name: global ancestor, source: ':global(.dark) .box{}', text: '.dark .§box{}', styles: [box] }
- { name: global list, source: '.box :global(.m,.n){}', text: '.§box :is(.m,.n){}', styles: [box] }
- { name: nested global, source: '.box{:global(.ext){}}', text: '.§box{.ext{}}', styles: [box] }
- name: composes
  source: '.base{top:0}.main{composes:base;composes:btn from global;left:0}'
  text: '.§base{top:0}.§main{left:0}'
  styles: { base: §base, main: §main §base btn }

# Keyframes: untouched unless asked for
- { name: keyframes by default, text: '@keyframes hop{}.§b{animation:hop 1s}', styles: [b] }
- { name: name after use, keyframes: true, text: '.§b{animation:.3s linear §hop,§ani var(--t)}@keyframes §hop{}@keyframes §ani{}', styles: [b] }
- { name: only names defined here, keyframes: true, text: '@keyframes §hop{}.§b{animation-name:spin,§hop,none;grid-area:hop}', styles: [b] }

# More of each kind
- { name: url with a brace, text: '.§a{background:url(x.y{z.w)}.§b{}', styles: [a, b] }
- { name: filter hack, text: '.§a{filter:progid:DX.Microsoft.gradient(a=1);*zoom:b.c;_top:d.e}', styles: [a] }
- { name: inline SVG with a style tag, text: '.§a{background:url("data:image/svg+xml,<svg><style>.x{}")}.§b{}', styles: [a, b] }
- { name: style tag in a string, text: '.§a::after{content:"<style>"}.§b{}', styles: [a, b] }
- { name: comment inside a class selector, text: './**/§a{}', styles: [a] }
- { name: space after the dot, text: '. a{}.§b{}', styles: [b] }
- { name: number after the dot, text: '.5a{}.§b{}', styles: [b] }
- { name: unknown grouping rule, text: '@future a.b (c.d){.§a{@later{.§b{}}}}', styles: [a, b] }
- { name: starting style, text: '.§a{@starting-style{opacity:.5;.§b{}}}', styles: [a, b] }
- { name: selector in a condition, text: '@supports not (selector(.§a) or (top:a.b)){}', styles: [a] }
- { name: style query, text: '@container style(--a:b.c){.§d{}}', styles: [d] }
- { name: scope with only a limit, text: '@scope to (.§a>*){.§b{}}', styles: [a, b] }
- { name: shadow selectors, text: ':host(.§a) ::slotted(.§b),:host-context(.§c){}', styles: [a, b, c] }
- { name: cue class, text: '.§a::cue(.loud),::view-transition-group(*.pop){}', styles: [a] }
- { name: page margins, text: '@page a:first{@top-left{content:a.b}}', styles: [] }
- { name: font feature values, text: '@font-feature-values a.b{@styleset{c:1}}', styles: [] }
- { name: custom property ending in a block, text: '.§a{--b:c{.d{}} .e{};.§f{}}', styles: [a, f] }
- { name: old HTML comment marks, text: '<!-- @layer a.b; .§c{} -->', styles: [c] }
- { name: string broken by a line end, text: ".§a{content:\"b.c\n;}.§d{}", styles: [a, d] }
- { name: stray closing brace, text: '.§a{}}.§b{}', styles: [a, b] }
- { name: id and class, text: '#a.§b#c{}', styles: [b] }
- { name: byte-order mark, text: "\uFEFF@layer a.b{.§c{}}", styles: [c] }
- { name: style in a comment, text: '<!-- <style>.a{}</style> --><style>.§b{}</style>', styles: [b] }
- { name: style in a script, text: '<script>"<style>.a{}</style>"</script><style>.§b{}</style>a.c{}', styles: [b] }
- { name: style in an attribute, text: '<p title="<style>.a{}"><style title="a>.b{}">.§c{}</style>', styles: [c] }
- { name: longer tag name, text: '<style-guide>.a{}</style-guide><style>.§b{}</styles>.§c{}</style>', styles: [b, c] }
- { name: text before the tag, text: "it's a.b <style>.§c{}</style>", styles: [c] }
- { name: end tag in a string, text: '<style>.§a{content:"</style>.b{}', styles: [a] }
- { name: HTML with no style, text: '<p>a.b{}</p>', styles: [] }
- { name: CDATA in SVG, text: '<svg><style><![CDATA[.§a{}]]></style></svg>', styles: [a] }
- { name: global with spaces, source: '.a:GLOBAL( .b ){}', text: '.§a.b{}', styles: [a] }
- { name: global type in a compound, source: '.a:global(p){}', text: '.§a:is(p){}', styles: [a] }
- { name: global in an argument, source: '.a:not(:global(.b:has(.c))){}', text: '.§a:not(.b:has(.c)){}', styles: [a] }
- { name: global ending in an escape, source: ':global(.a\31) .b{}', text: '.a\31/**/ .§b{}', styles: [b] }
- { name: global as a value, text: '.§a{b:global}', styles: [a] }
- name: composes in steps, before the definition
  source: '.a{composes:b c}.b{composes:c, x y from global}.c{composes:global(z)}'
  text: '.§a{}.§b{}.§c{}'
  styles: { a: §a §b §c z x y, b: §b §c z x y, c: §c z }
- { name: composes for a list, source: '.a,.b{composes:c}.c{}', text: '.§a,.§b{}.§c{}', styles: { a: §a §c, b: §b §c, c: §c } }
- { name: keyword as a name, keyframes: true, text: '@keyframes §ease{}a{animation:ease §ease,1s ease;animation-name:§ease}', styles: [] }
- { name: quoted and vendor keyframes, keyframes: true, text: '@-webkit-keyframes "§a"{}b{-webkit-animation:"§a" 1s,§a!important}', styles: [] }
- { name: keyframes in a fallback, keyframes: true, text: '@keyframes §a{}b{animation:var(--a,§a);--b:a}', styles: [] }
- { name: global keyframes, keyframes: true, source: '@keyframes :global(a){}b{animation:a}', text: '@keyframes a{}b{animation:a}', styles: [] }
