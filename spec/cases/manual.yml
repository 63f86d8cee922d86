# By section, the output of each example for which the manual shows none. `page` renders an example
# that is only a file, and `files` are what it refers to. Model-labelled.
README.md#scoped_css:
  page: <%= render "card" %>
  outputs:
  - |
    <article data-a51f496b583 class="card"><a data-a51f496b583 href="/more">More</a></article>
    <style>
      .card:where([data-a51f496b583=""],[data-a51f496b583~="card"]) { padding: 1rem }
      a:where([data-a51f496b583=""]) { color: purple }
    </style>
  - |
    <p id="top" class="ab90829c-intro">Hello</p>
    <style>.ab90829c-intro { color: purple }</style>
docs/check.md#silencing-a-finding:
  outputs:
  - |
    <div data-a0061068170 id="map"></div>
    <style>
      /* scoped_css:ignore */
      .map-is-loaded:where([data-a0061068170=""],[data-a0061068170~="map-is-loaded"]) { opacity: 1 }
    </style>
docs/delivery.md#order:
  outputs:
  - |
    <aside data-a0061068170 class="wide"></aside>
    <style>
      /* scoped_css:after app/views/pages/_sidebar.html.erb */
      .wide:where([data-a0061068170=""],[data-a0061068170~="wide"]) { width: 30rem }
    </style>
docs/guide.md#change-it-from-outside:
  outputs:
  - |
    <a data-a1d77c820fb data-a0061068170="danger" class="button danger" href="/delete">Delete</a>
    <style>
      .button:where([data-a1d77c820fb=""],[data-a1d77c820fb~="button"]) { padding: .5rem 1rem; background: navy; color: white }
    </style><style>.danger:where([data-a0061068170=""],[data-a0061068170~="danger"]) { background: firebrick }</style>
docs/styles.md#reaching-into-other-templates:
  outputs:
  - |
    <ul data-a0061068170 class="list"><li><b class="price">9</b></li>
    <li><b class="price">9</b></li>
    </ul>
    <style>
      .list > * + *:where([data-a0061068170=""]),.list:where([data-a0061068170]) > * + * { margin-top: 1rem }
      .list:where([data-a0061068170=""],[data-a0061068170~="list"]) .price { color: green }
      body { margin: 0 }
    </style>
docs/styles.md#css-files:
  outputs:
  - |
    <p data-a13b9da2690 class="note">Saved</p>
    <style>.note:where([data-a13b9da2690=""],[data-a13b9da2690~="note"]) { color: green }
    </style>
docs/styles.md#images-and-fonts:
  files:
    views/pages/dots.svg: "<svg/>"
    views/pages/brand.woff2: wOF2
  outputs:
  - |
    <header data-a0061068170 class="hero"></header>
    <style>
      @font-face { font-family: Brand; src: url("/assets/scoped_css/de4c68af/brand-78636849015e5d2a.woff2") }
      .hero:where([data-a0061068170=""],[data-a0061068170~="hero"]) { background: url("/assets/scoped_css/b0e712b0/dots-d4dc56669143034f.svg"); font-family: Brand }
    </style>
docs/styles.md#animations:
  outputs:
  - |
    <p data-a0061068170 class="toast">Saved</p>
    <style>
      @keyframes a0061068170-arrive { from { opacity: 0 } }
      .toast:where([data-a0061068170=""],[data-a0061068170~="toast"]) { animation: a0061068170-arrive .3s }
    </style>
docs/tools.md#stimulus:
  outputs:
  - |
    <nav data-a0061068170 data-controller="menu" data-menu-open-class="open">
      <button data-a0061068170 data-action="menu#toggle">Menu</button>
      <ul data-a0061068170><li data-a0061068170>Sign out</li></ul>
    </nav>
    <style>
      ul:where([data-a0061068170=""]) { display: none }
      .open ul:where([data-a0061068170=""]) { display: block }
    </style>
docs/tools.md#bootstrap:
  outputs:
  - |
    <div data-a0061068170 class="toolbar d-flex"><a data-a0061068170 class="btn btn-primary" href="/save">Save</a></div>
    <style>.toolbar .btn:where([data-a0061068170=""],[data-a0061068170~="btn"]) { margin-left: .5rem }</style>
docs/tailwind.md#utilities-win:
  outputs:
  - |
    <div data-a0061068170 class="card p-0"></div>
    <style>.card:where([data-a0061068170=""],[data-a0061068170~="card"]) { padding: 1rem }</style>
docs/tools.md#forms-with-errors:
  outputs:
  - |
    <form data-a0061068170 action="/signups" accept-charset="UTF-8" method="post">
      <label data-a0061068170 for="email">Email</label>
      <input data-a0061068170 type="email" name="email" id="email" />
    </form><style>
      label:where([data-a0061068170=""]) { display: block }
      .field_with_errors input:where([data-a0061068170=""]) { border-color: red }
    </style>
docs/tools.md#rich-text:
  outputs:
  - |
    <div data-a0061068170 class="prose"><h2 data-a0061068170>From Markdown</h2></div>
    <style>
      .prose h2:where([data-a0061068170=""]) { margin-top: 2rem }
      .prose:where([data-a0061068170=""],[data-a0061068170~="prose"]) blockquote { font-style: italic }
    </style>
docs/tools.md#phlex:
  needs: phlex-rails
  outputs:
  - <div data-a4cb197b76a class="notice"><h2 data-a4cb197b76a><b>Saved</b></h2></div>
docs/mail.md#wkhtmltopdf:
  outputs:
  - <p class="adb7f48e-total">42</p>
docs/mail.md#mjml:
  outputs:
  - |
    <mjml><mj-head><mj-style inline="inline">.ac37b752-note div { color: green !important }</mj-style></mj-head>
    <mj-body><mj-section><mj-column><mj-text css-class="ac37b752-note">Saved</mj-text></mj-column></mj-section></mj-body></mjml>
