# frozen_string_literal: true

RSpec.describe "a compiled sheet" do
  let(:path) { "app/views/x/_card.html.erb" }

  def compiled(source, **options) = ScopedCss.const_get(:Sheets)::Compiled.new(source, options)

  it "has a mark, plain names and what they compose under attribute scoping" do
    expect(compiled(".a { composes: b; composes: btn from global } .b {}", path:)).to have_attributes(
      mark: "data-a#{Digest::SHA1.hexdigest(path)[0, 10]}", root_attribute: nil,
      styles: { a: "a b btn", b: "b" }, composed: { "a" => %w[b btn] }
    )
  end

  it "tells the order of its layers" do
    expect(["@layer b {} @layer a;", "@layer b {}"].map { compiled(_1).layers }).to eq(["@layer b, a;", nil])
  end

  it "asks its resolver once about each address that may be the app's" do
    asked = []
    resolver = ->(address) { "/assets/a-1.png" if asked.push(address).last == "a.png" }
    sheet = compiled("p { a: url(a.png) url(b.png) url(a.png) url(#c) url(https://example.com/d) }", resolver:)
    expect(asked).to eq(%w[a.png b.png])
    expect(sheet.css).to start_with('p { a: url("/assets/a-1.png") url(b.png) url("/assets/a-1.png") url(#c)')
  end

  it "joins others in a stylesheet, unless it has to stay inline" do
    sources = ["<style> a { top: 0 </style>", "<style>@import 'x';</style>", "<style>b {}</style>"]
    expect(ScopedCss.const_get(:Native).stylesheet(sources)).to eq(css: "a{top: 0}\nb{}\n", inline: [1])
  end
end
