# What splat_attributes must return. Model-labelled. `call` is its argument list, as Ruby.

# As the original gem does
- { call: '{ id: "x", class: "b" }, "a", nil', html: 'id="x" class="a b"' }
- { call: '{ class: "b", id: "x" }, "a"', html: 'class="a b" id="x"' }
- { call: '{ id: "x" }, "a"', html: 'id="x" class="a"' }
- { call: '{ class: nil }, "a"', html: 'class="a"' }
- { call: '{ data_row_id: 7, disabled: true, hidden: false, title: "", lang: nil }', html: 'data-row-id="7" disabled' }
- { call: '{ title: %(a<b>&"c") }', html: 'title="a&lt;b&gt;&amp;&quot;c&quot;"' }
- { call: '{ "@keyup.esc": "go()", ":class": "on", viewBox: "0 0 1 1" }', html: '@keyup.esc="go()" :class="on" viewBox="0 0 1 1"' }
- { call: '{ "data-action": "a-&gt;b#c".html_safe }', html: 'data-action="a-&gt;b#c"' }
- { call: '{}', html: '' }

# Where the original is wrong or raises
- { call: '{ title: %(a "b").html_safe }', html: 'title="a &quot;b&quot;"' }
- { call: '{ class: "[&amp;_p]:m-0".html_safe }, "a"', html: 'class="a [&amp;_p]:m-0"' }
- { call: '{ "x onclick": "go()" }', raises: true }
- { call: '{ data: { "a>b" => 1 } }', raises: true }
- { call: '{ "class" => "b" }, "a"', html: 'class="a b"' }
- { call: '{ class: ["b", nil, { c: true, d: false }] }, "a"', html: 'class="a b c"' }
- { call: '{ data: { "row_id" => 1, open: false, tags: ["a"], none: nil } }', html: 'data-row-id="1" data-open="false" data-tags="[&quot;a&quot;]"' }
- { call: '{ "aria-busy": true, aria: { pressed: false, describedby: [] } }', html: 'aria-busy="true" aria-pressed="false"' }
- { call: '{ draggable: false, required: false }', html: 'draggable="false"' }
- { call: '{ alt: "", value: "" }', html: 'alt="" value=""' }
- { call: 'nil, "a"', html: 'class="a"' }
- { call: '{ type: "button", data: { controller: "a" } }, { type: "submit", "data-controller": "b" }', html: 'type="submit" data-controller="a b"' }

# More of each kind
- { call: '{ class: nil, id: "x" }, "a"', html: 'class="a" id="x"' }
- { call: '{ class: "a" }, "a"', html: 'class="a a"' }
- { call: '{ title: "it''s" }', html: 'title="it&#39;s"' }
- { call: '{ "data-open": true, "data-ids": [1, 2] }', html: 'data-open data-ids="[1, 2]"' }
- { call: '', html: '' }
- { call: '["a", nil, { b: true }], false, :c, { class: { d: 1, e: nil } }', html: 'class="a b c d"' }
- { call: '{ id: "a", "id" => "b", ID: "c" }', html: 'id="c"' }
- { call: '{ id: "a", hidden: true }, { id: nil, hidden: false }', html: '' }
- { call: '{ data: { action: "a->b#c" } }, { data_action: ["d#e", "a->b#c"] }', html: 'data-action="a-&gt;b#c d#e"' }
- { call: '{ aria: { labelledby: "a", label: "x" } }, { aria: { labelledby: %w[b c], label: "y" } }', html: 'aria-labelledby="a b c" aria-label="y"' }
- { call: '{ style: "top: 0;" }, { style: %(content: "a") }, { style: "left: 0" }', html: 'style="top: 0; content: &quot;a&quot;; left: 0"' }
- { call: '{ data: { a: { b: 1 }, c: "", d: :e, f: 1.5 } }', html: 'data-a="{&quot;b&quot;:1}" data-c="" data-d="e" data-f="1.5"' }
- { call: '{ data: "movie.swf", rel: %w[a b], pattern: /a+/ }', html: 'data="movie.swf" rel="a b" pattern="a+"' }
- { call: '{ spellcheck: false, contenteditable: true, value: false, sandbox: "" }', html: 'spellcheck="false" contenteditable="true" value="false" sandbox=""' }
- { call: '[%(a" onclick="b).html_safe]', html: 'class="a&quot; onclick=&quot;b"' }
- { call: '{ title: "é".encode("ISO-8859-1"), lang: "é".b }', html: 'title="é" lang="é"' }
- { call: '{ "" => 1 }', raises: true }
- { call: '{ "a/b" => 1 }', raises: true }
- { call: '{ "a=b" => nil }', raises: true }
- { call: '{ aria: { "a\nb" => 1 } }', raises: true }

# Sets, and styles as a hash
- { call: 'Set["a", :b], { class: Set["c", nil], rel: Set["d", "e"] }', html: 'class="a b c" rel="d e"' }
- { call: '{ data: { controller: Set["a", "b"], ids: Set[1] } }', html: 'data-controller="a b" data-ids="[1]"' }
- { call: '{ style: { color: "red" } }', html: 'style="color: red"' }
- { call: '{ style: { font_size: "1em", "--my_gap": 0, top: nil, left: "", right: false, margin: [0, "auto"] } }', html: 'style="font-size: 1em; --my_gap: 0; margin: 0 auto"' }
- { call: '{ style: "top: 0" }, { style: [{ content: %("a") }, "left: 0"] }', html: 'style="top: 0; content: &quot;a&quot;; left: 0"' }
- { call: '{ style: { "top: 0" => true, "left: 0" => 1, "right: 0" => false } }', html: 'style="top: 0; left: 0"' }
