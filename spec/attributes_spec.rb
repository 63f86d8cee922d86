# frozen_string_literal: true

require "yaml"

RSpec.describe "splat_attributes" do
  def splat(...) = Host.new.splat_attributes(...)

  def helpers = ApplicationController.helpers

  # Rails writes `disabled` as `disabled="disabled"`.
  def parsed(tag) = dom(tag).at("p").attribute_nodes.map { |node| [node.name, node.value == node.name ? "" : node.value] }

  YAML.load_file(File.join(__dir__, "cases/attributes.yml")).each do |row|
    it "handles (#{row["call"]})" do
      arguments = Ractor.make_shareable(eval("[#{row["call"]}]", binding, __FILE__, __LINE__)) # rubocop:disable Security/Eval
      if row["raises"]
        expect { splat(*arguments) }.to raise_error(ScopedCss::AttributeError, /cannot be an attribute's name/)
      else
        expect(splat(*arguments)).to eq(row["html"]).and be_html_safe
        # Some releases of Rails change the "@" of a name.
        next if row["html"].include?("@")

        expect(parsed(helpers.tag.p(**ScopedCss.merge_attributes(*arguments)))).to eq(parsed("<p #{row["html"]}>"))
      end
    end
  end

  it "has a twin that gives a Hash of plain values" do
    merged = ScopedCss.merge_attributes({ id: "a<b", disabled: true, download: true, data: { action: "a-&gt;b".html_safe } }, "c")
    expect(merged).to eq(id: "a<b", disabled: true, download: "", "data-action": "a->b", class: "c")
    expect(merged.values.grep(String)).to all(satisfy { !_1.html_safe? })
    expect { ScopedCss.merge_attributes({ "a b" => 1 }) }.to raise_error(ScopedCss::AttributeError)
  end

  it "merges names among many" do
    many = (1..100).to_h { |n| ["a#{n}", n] }
    expect(splat(many, { A50: "x", a3: nil })).to eq(many.merge("a50" => "x").except("a3").map { |name, value| %(#{name}="#{value}") }.join(" "))
  end

  it "writes data values as Rails does" do
    data = { time: Time.utc(2020), amount: BigDecimal("1.5"), list: [{ a: "<" }], on: true }
    expect("<p #{splat({ data: })}></p>").to eq(ApplicationController.helpers.tag.p(data:))
  end

  it "passes on an error from a value's to_s" do
    value = Class.new { def to_s = raise(IOError, "mine") }.new
    expect { splat({ data: { a: 1 }, title: value }) }.to raise_error(IOError, "mine")
  end

  it "gives back every attribute when parsed as HTML" do
    random = Random.new(1)
    text = ->(alphabet) { Array.new(random.rand(1..8)) { alphabet.sample(random:) }.join }
    500.times do
      attributes = Array.new(4) { ["x#{text.call(%w[a b - : @ . é & #])}", text.call(%w[" ' < > & ; amp = / \\ é] + [" "])] }.to_h
      parsed = dom("<p #{splat(attributes)}>").at("p").attribute_nodes.to_h { |node| [node.name, node.value] }
      expect(parsed).to eq(attributes)
      expect(dom("<p #{splat(attributes.transform_values(&:html_safe))}>").at("p").keys).to eq(attributes.keys)
    end
  end
end
