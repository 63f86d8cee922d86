# frozen_string_literal: true

RSpec.describe "a compiled sheet" do
  let(:path) { "app/views/x/_card.html.erb" }

  def compiled(source, **options) = ScopedCss.const_get(:Compile)::Sheet.new(source, options)

  it "has a mark, plain names and what they compose under attribute scoping" do
    expect(compiled(".a { composes: b; composes: btn from global } .b {}", path:)).to have_attributes(
      mark: "data-a#{Digest::SHA1.hexdigest(path)[0, 10]}", root_attribute: nil,
      styles: { a: "a b btn", b: "b" }, composed: { "a" => %w[b btn] }
    )
  end

  it "tells the order of its layers" do
    expect(["@layer b {} @layer a;", "@layer b {}"].map { compiled(_1).layers }).to eq(["@layer b, a;", nil])
  end

  it "has one id for the same images on any host, and one prefix whatever they are" do
    plain, near, far, other = [nil, "/assets/a-1.png", "//cdn.test/x/a-1.png", "/assets/a-2.png"].map do |address|
      compiled("b { background: url(a.png) }", addresses: { "a.png" => address }.compact)
    end
    expect(far).to have_attributes(id: near.id, written_id: plain.id, css: 'b { background: url("//cdn.test/x/a-1.png") }')
    expect([plain, near, other].map { [_1.id, _1.prefix] }.transpose.map { _1.uniq.size }).to eq([3, 1])
  end
end
