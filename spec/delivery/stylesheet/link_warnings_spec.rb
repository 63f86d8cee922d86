# frozen_string_literal: true

RSpec.describe "the development log's warning about order" do
  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  before { layout("<%= scoped_css_tags %>") }

  def logged = in_development { html(:page) }

  # No source names _z, and both it and _a compute a name, so _a comes first.
  def nest(outer, inner, call = 'send(:render, "z", class: "x")')
    views(page: '<%= render "a" %>', _a: "<style scoped>#{outer}</style><div><header></header><%= #{call} %></div>",
          _z: %(<style scoped>#{inner} i > b { top: 0 }</style><p class="own <%= local_assigns[:class] %>"><b></b><%= render params[:name] if params[:name] %></p>))
  end

  { "a passed class" => [".x { margin: 0 }", ".own { margin-top: 1px }"],
    ":deep()" => ["div :deep(b) { margin: 0 }", "p b { margin: 1px }"],
    "a child" => ["div > p { margin: 0 }", "p:not(i) { margin: 1px }"] }.each do |title, (outer, inner)|
    it "names the property that #{title} loses, and gives a comment that puts it right" do
      nest(outer, inner)
      expect(warnings = logged).to match([%r{pages/_a.html.erb styles elements of app/views/pages/_z.html.erb, but comes before.*`margin`}])
      nest(outer + warnings.first[%r{/\*.*\*/}], inner)
      expect(in_development { expect(linked_from(html(:page)).last).to match(/1px.*margin: 0/m) }).to eq([])
    end
  end

  { "other properties" => [".x { color: red }", ".own { top: 0 }"],
    "the same value" => [".x { color: red }", ".own { color: red }"],
    "another specificity" => [".x { color: red }", "p.own { color: blue }"],
    "other elements" => [".x { color: red }", ".own b { color: blue }"],
    "a :deep() that does not reach" => ["header :deep(b) { color: red }", "p b { color: blue }"] }.each do |title, css|
    it "is not given for #{title}" do
      nest(*css)
      expect(logged).to eq([])
    end
  end

  it "is not given for a shared file, which is meant to come before its users" do
    shared = '<style scoped src="cards.css"></style>'
    views("cards.css": ".card { color: red }", page: %(#{shared}<p class="card"><%= render "row" %></p>),
          _row: %(#{shared}<style scoped>.row { color: blue }</style><b class="card row"></b>))
    expect(logged).to eq([])
  end

  it "asks for a more specific selector where the comment would make a circle" do
    nest(".x { color: red }", ".own { color: blue }")
    write_file("app/views/pages/_z.html.erb", '<style scoped>.own { color: blue }</style><p class="own <%= local_assigns[:class] %>"><%= render "a", class: "own" if false %></p>')
    expect(logged).to match([/its `color` loses. No order suits .* more specific/])
  end
end
