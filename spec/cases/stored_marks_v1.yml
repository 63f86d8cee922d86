# What version 0.3.0 stored under attribute scoping, by cache key less its digest, and the HTML that it then showed.
# Every release must read these as they are. A new version of the format gets a file of its own.
a cache block with a class and HTML from its caller:
  page: '<style scoped>i{color:green}.w{top:0}</style><%= render "pages/cached", klass: "w", body: tag.i("i") %>'
  files:
    _cached: <style scoped>p,i{color:purple}</style><% cache "c" do %><p class="card <%= klass %>"><%= body %><i>own</i></p><% end %>
  stored:
    views/pages/_cached/c: <p data-af642d5a428 class="card w"><i data-a0061068170>i</i><i data-af642d5a428>own</i></p>
  shown: <p data-a0061068170="w" data-af642d5a428 class="card w"><i data-a0061068170>i</i><i data-af642d5a428>own</i></p>
the rows of a collection with a class and HTML in its locals:
  page: '<style scoped>i,li{color:green}.w{top:0}</style><ul><%= render partial: "pages/row", collection: %w[a b], cached: true, locals: { klass: "w z", body: tag.i("i") } %></ul>'
  files:
    _row: <style scoped>li,i{color:purple}</style><li class="row <%= klass %>"><%= row %><%= body %><i>own</i></li>
  stored:
    views/pages/_row/a: <li data-a3f934127ff class="row w z">a<i>i</i><i data-a3f934127ff>own</i></li><style data-scoped-css="1 a3f934127ff ab3f10e74edc7dc110501 MEwBteSY75GY7WBxWsCe4ZOsd5I284xurodPeRtL/iWOESvNTnOjHl48f6CGKQshRfUvknjGM2cLHzZQC7+XCA">li:where([data-a3f934127ff=""]),i:where([data-a3f934127ff=""]){color:purple}</style>
    views/pages/_row/b: <li data-a3f934127ff class="row w z">b<i>i</i><i data-a3f934127ff>own</i></li><style data-scoped-css="1 a3f934127ff ab3f10e74edc7dc110501 MEwBteSY75GY7WBxWsCe4ZOsd5I284xurodPeRtL/iWOESvNTnOjHl48f6CGKQshRfUvknjGM2cLHzZQC7+XCA">li:where([data-a3f934127ff=""]),i:where([data-a3f934127ff=""]){color:purple}</style>
  shown: <ul data-a0061068170><li data-a0061068170="w" data-a3f934127ff class="row w z">a<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li><li data-a0061068170="w" data-a3f934127ff class="row w z">b<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li></ul>
caches inside each other:
  page: '<style scoped>i,li{color:green}.w{top:0}</style><% cache "o" do %><%= render "pages/cached", klass: "w", body: tag.i("i") %><% cache "i" do %><ul><%= render partial: "pages/row", collection: %w[a b], cached: true, locals: { klass: "w z", body: tag.i("i") } %></ul><% end %><% end %>'
  files:
    _cached: <style scoped>p,i{color:purple}</style><% cache "c" do %><p class="card <%= klass %>"><%= body %><i>own</i></p><% end %>
    _row: <style scoped>li,i{color:purple}</style><li class="row <%= klass %>"><%= row %><%= body %><i>own</i></li>
  stored:
    views/pages/_cached/c: <p data-af642d5a428 class="card w"><i data-a0061068170>i</i><i data-af642d5a428>own</i></p>
    views/pages/_row/a: <li data-a3f934127ff class="row w z">a<i>i</i><i data-a3f934127ff>own</i></li><style data-scoped-css="1 a3f934127ff ab3f10e74edc7dc110501 MEwBteSY75GY7WBxWsCe4ZOsd5I284xurodPeRtL/iWOESvNTnOjHl48f6CGKQshRfUvknjGM2cLHzZQC7+XCA">li:where([data-a3f934127ff=""]),i:where([data-a3f934127ff=""]){color:purple}</style>
    views/pages/_row/b: <li data-a3f934127ff class="row w z">b<i>i</i><i data-a3f934127ff>own</i></li><style data-scoped-css="1 a3f934127ff ab3f10e74edc7dc110501 MEwBteSY75GY7WBxWsCe4ZOsd5I284xurodPeRtL/iWOESvNTnOjHl48f6CGKQshRfUvknjGM2cLHzZQC7+XCA">li:where([data-a3f934127ff=""]),i:where([data-a3f934127ff=""]){color:purple}</style>
    views/pages/page/i: <ul data-a0061068170><li data-a0061068170="w z" data-a3f934127ff class="row w z">a<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li><style data-scoped-css="1 a3f934127ff ab3f10e74edc7dc110501 MEwBteSY75GY7WBxWsCe4ZOsd5I284xurodPeRtL/iWOESvNTnOjHl48f6CGKQshRfUvknjGM2cLHzZQC7+XCA">li:where([data-a3f934127ff=""]),i:where([data-a3f934127ff=""]){color:purple}</style><li data-a0061068170="w z" data-a3f934127ff class="row w z">b<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li></ul>
    views/pages/page/o: <p data-a0061068170="w" data-af642d5a428 class="card w"><i data-a0061068170>i</i><i data-af642d5a428>own</i></p><ul data-a0061068170><li data-a0061068170="w z" data-a3f934127ff class="row w z">a<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li><style data-scoped-css="1 a3f934127ff ab3f10e74edc7dc110501 MEwBteSY75GY7WBxWsCe4ZOsd5I284xurodPeRtL/iWOESvNTnOjHl48f6CGKQshRfUvknjGM2cLHzZQC7+XCA">li:where([data-a3f934127ff=""]),i:where([data-a3f934127ff=""]){color:purple}</style><li data-a0061068170="w z" data-a3f934127ff class="row w z">b<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li></ul><style data-scoped-css="1 af642d5a428 a1733217375c5bb6513a6 ESPN/L9SqkcA7SdF49syh9YPwVspPeHRW1cxj3WlFaQa9/h4/yUA7luCPLBAFMT9u67O5vz8KdXorURoogW1Cg">p:where([data-af642d5a428=""]),i:where([data-af642d5a428=""]){color:purple}</style>
  shown: <p data-a0061068170="w" data-af642d5a428 class="card w"><i data-a0061068170>i</i><i data-af642d5a428>own</i></p><ul data-a0061068170><li data-a0061068170="w z" data-a3f934127ff class="row w z">a<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li><li data-a0061068170="w z" data-a3f934127ff class="row w z">b<i data-a0061068170>i</i><i data-a3f934127ff>own</i></li></ul>
the result of scoped_css_fragment:
  page: '<style scoped>p,i{color:green}.w{top:0}</style><%= render "pages/frag", klass: "w", body: tag.i("i") %>'
  files:
    _frag: <style scoped>p,i{color:purple}</style><%= Rails.cache.fetch("f") { scoped_css_fragment do %><p class="<%= klass %>"><%= body %><i>own</i><%= render "pages/plain" %></p><% end } %>
    _plain: <p id="plain">plain</p>
  stored:
    f: <p data-a345a21add6 class="w"><i data-a0061068170>i</i><i data-a345a21add6>own</i><p data-scoped-css-foreign id="plain">plain</p></p><style data-scoped-css="1 a345a21add6 a5d6f2ecc13b3cb96bf2c pyT/1XzonCC7R/GlFn4qRVaTk2CliWorygRxumNAV1EZB013yipXsrBKGqBsrXkZGrt84c2hJgjPoCKcRlJOAg">p:where([data-a345a21add6=""]),i:where([data-a345a21add6=""]){color:purple}</style>
  shown: <p data-a0061068170="w" data-a345a21add6 class="w"><i data-a0061068170>i</i><i data-a345a21add6>own</i><p id="plain">plain</p></p>
