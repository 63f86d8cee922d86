# Findings that depend on the rest of the app. The format is that of mistakes.yml. Model-labelled.

the class of a missing translation:
  page: '<style scoped>.translation_missing { top: 0 }</style><p><%= t(".absent") %></p>'
a font from the root that exists nowhere:
  page: "<style scoped>\n@font-face { font-family: A; src: url(/no-such-font.woff2) }\n</style><b>a</b>"
  line: 2
  names: no-such-font.woff2
a Sass file beside the CSS that it gave:
  page: '<b class="price">a</b>'
  files:
    page.scss: "$ink: green;\n.price { color: $ink }"
    page.css: ".price { color: green }"
deep in a template that has no element of its own:
  page: "<style scoped>\n:deep(.pages) { top: 0 }\n</style><%= render(\"panel\") { render \"pages\" } %>"
  files:
    _panel: <div><%= yield %></div>
    _pages: <nav class="pages">a</nav>
  line: 2
  names: ":child("
a class that two other templates write names both:
  page: "<style scoped>\n.speech { top: 0 }\n</style><b>a</b>"
  files:
    _asker: <p class="speech">a</p>
    _replier: <p class="speech">b</p>
  line: 2
  names: _replier
a class in a script's template:
  page: "<style scoped>\n.draft-line { top: 0 }\n</style><script type=\"text/template\"><p class=\"draft-line\">a</p></script>"
  line: 2
  names: "<template>"
a class that two other templates write suggests a shared file:
  page: "<style scoped>\n.speech { top: 0 }\n</style><b><%= render 'replier' %></b>"
  files:
    _asker: <p class="speech">a</p>
    _replier: <p class="speech">b</p>
  line: 2
  names: "_asker.html.erb, whose elements are not this template's. Move the rule to a shared CSS file"
a partial that was extracted:
  page: "<style scoped>\n.speech { top: 0 }\n</style><b><%= render 'asker' %></b>"
  files:
    _asker: <p class="speech">a</p>
  line: 2
  names: "template's. Move the rule to that file's CSS."
a script's element has no CSS to move a rule to:
  page: "<style scoped>\n.bubbly { top: 0 }\n</style><b></b>"
  files:
    javascript/bubbly.js: 'const e = document.createElement("p"); e.className = "bubbly"'
  line: 2
  names: ":deep(.bubbly)"
  never: Move
the element of a missing translation:
  page: '<style scoped>span.translation_missing { top: 0 }</style><p><%= t(".absent") %></p>'
the class of a missing translation, where nothing is translated:
  page: "<style scoped>\n.translation_missing { top: 0 }</style><p>a</p>"
  line: 2
  names: translation_missing
addresses from the root that a route or another host answers:
  page: "<style scoped>b { background: url(/live/a.png), url(/favicon.ico?1), url(//a.test/a.png) }</style><b>a</b>"
deep in a template whose only element is a helper's:
  page: '<style scoped>:deep(.pages) { top: 0 }</style><%= tag.div { render "pages" } %>'
  files:
    _pages: <nav class="pages">a</nav>
an id in a script's template:
  page: "<style scoped>\n#draft { top: 0 }\n</style><script type=\"text/html\"><p id=\"draft\">a</p></script>"
  line: 2
  names: "<template>"
