# frozen_string_literal: true

RSpec.describe "the browser's inspector", :browser do
  # Node reads the map, so that our own reader is not the judge.
  let(:look_up) do
    <<~JS
      const [address, line, column] = JSON.parse(require("fs").readFileSync(0));
      const map = new (require("module").SourceMap)(JSON.parse(atob(address.split(",")[1])));
      const { originalSource, originalLine } = map.findEntry(line, column);
      process.stdout.write(`${originalSource}:${originalLine + 1}`);
    JS
  end

  def origins(selector)
    tools = Devtools.new(browser)
    %w[DOM.enable CSS.enable].each { tools.call(_1) }
    node = tools.call("DOM.querySelector", nodeId: tools.call("DOM.getDocument").dig("root", "nodeId"), selector:)
    rules = tools.call("CSS.getMatchedStylesForNode", **node.symbolize_keys)["matchedCSSRules"].pluck("rule")
    rules.select { _1["origin"] == "regular" }.map { origin_of(_1, tools.events.filter_map { |it| it.dig("params", "header") }) }
  ensure
    tools&.close
  end

  def origin_of(rule, headers)
    address = headers.find { _1["styleSheetId"] == rule["styleSheetId"] }.fetch("sourceMapURL")
    start = rule.dig("selectorList", "selectors", 0, "range").values_at("startLine", "startColumn")
    need_programs(:node)
    Open3.capture2("node", "-e", look_up, stdin_data: [address, *start].to_json).first
  end

  before do
    layout("<%= scoped_css_tags %>")
    views(page: %(<p>\n<%= render "card" %></p><style scoped="prefix">\n  i { top: 0 }\n\n  .a { top: 0 }\n</style><b id="a" class="a"></b>),
          _card: '<b id="b" class="b"></b>', "_card.css": "/* é */\n\n.b { top: 0 }\nb { left: 0 }")
  end

  [false, true].product([nil, "components"]) do |stylesheet, layer|
    it "names each rule's file and line in development, #{stylesheet ? "from the stylesheet" : "inline"}, with layer #{layer.inspect}" do
      with_settings(scoping: :attribute, stylesheet:, layer:) { in_development { visit(:page) } }
      expect(origins("#a") + origins("#b")).to eq(%w[page.html.erb:5 _card.css:4 _card.css:3].map { "app/views/pages/#{_1}" })
    end
  end

  it "is told nothing in production, or of the helper's CSS" do
    expect(with_settings(scoping: :attribute) { html(:page) }).not_to include("sourceMappingURL")
    in_development { expect(render_erb(with_helper(".a{}", ""))).not_to include("sourceMappingURL") }
  end
end
