# frozen_string_literal: true

RSpec.describe "the check's advice", :browser do
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  before { layout }
  after { remove_page }

  def messages = ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler).map(&:message)

  def write(selector, body, files)
    build_page("page" => "<style scoped>#{selector} { color: green }</style>#{body}", "files" => files)
  end

  def expect_target(color)
    visit :page
    expect_colors(target: color)
  end

  # Each way out that a message offers, as the selector, body and files that result from it.
  def fixes(message, selector, body, files)
    written = message.scan(/rite ((?::child\(\*\) )?:(?:deep|global|child)\((.+?)\))(?=[ .])/).map do |fixed, compound|
      [selector.sub(compound) { fixed }, message.include?("around them") ? "<div>#{body}</div>" : body, files]
    end
    moved = message.include?("Move the rule") ? [File.basename(message[/is in (\S+),/, 1], ".html.erb")] : []
    corrected = message.scan(/template has "(.+?)"/).map { |(name)| [selector.sub(/[\w-]+\z/, name), body, files] }
    corrected += message.scan(/one matches (\S+)\. /).map { |(meant)| [meant, body, files] }
    written << [":global(#{selector})", body, files] if message.include?("the whole selector")
    written + corrected + moved.map { [":not(*)", body, files.merge("#{_1}.css" => "#{selector} { color: green }")] }
  end

  row = { "_row" => '<p class="row"><b id="target" class="price low">9</b></p>' }
  script = 'const made = document.createElement("b"); made.id = "target"; made.className = "made"; holder.append(made)'
  {
    "a partial's class" => [".list .price", '<div class="list"><%= render "row" %></div>', row],
    "a partial's outermost element" => [".list .price", '<div class="list"><%= render "row" %></div>', { "_row" => '<b id="target" class="price">9</b>' }],
    "a partial's tag" => ["div b", '<div><%= render "row" %></div>', row],
    "a partial's id" => ["#target", '<div><%= render "row" %></div>', row],
    "a compound" => [".list b.price.low:first-child", '<div class="list"><%= render "row" %></div>', row],
    "a partial with nothing around it" => [".price", '<i></i><%= render "row" %>', row],
    "two classes of the partial" => [".row .price", '<div><%= render "row" %></div>', row],
    "a partial whose name is computed" => [".price", '<div><%= render "ROW".downcase %></div>', row],
    "a partial that is rendered out of sight" => [".price", '<%= public_send(:render, "row") %>', row],
    "an element that a script makes" =>
      [".holder .made", %(<div id="holder" class="holder"></div><script>#{script}</script>), {}],
    "an element that a script makes in a partial" =>
      [".holder .made", %(<%= render "holder" %><script>#{script}</script>), { "_holder" => '<p id="holder" class="holder"></p>' }],
    "a partial after a sibling" => ["h1 + .row b", '<div><h1></h1><%= render "row" %></div>', row],
    "a partial that a helper's element is around" => [".list .price", '<%= tag.div class: "list" do %><%= render "row" %><% end %>', row],
    "a partial that is beside the template's element" =>
      [".list .price", '<ul class="list"></ul><%= render "row" %>', { "_row" => '<p class="list"><b id="target" class="price">9</b></p>' }],
    "the id of an element that a script makes" => [".holder #target", %(<div id="holder" class="holder"></div><script>#{script}</script>), {}],
    "a mistyped tag" => ["strnog", '<strong id="target">9</strong>', {}],
    "an id in place of a class" => ["#price", '<b id="target" class="price">9</b>', {}],
    "a class in place of an id" => [".target", '<b id="target">9</b>', {}],
    "a mistyped class" => [".prise", '<b id="target" class="price">9</b>', {}],
    "a mistyped id" => ["#targte", '<b id="target">9</b>', {}]
  }.each do |title, example|
    it "styles the element, for #{title}" do
      write(*example)
      offered = messages.flat_map { fixes(_1, *example) }.uniq
      expect_target(Browser::BLACK)
      expect(offered).not_to be_empty
      offered.each do |fix|
        write(*fix)
        expect(messages).to eq([])
        expect_target(Browser::GREEN)
      end
    end
  end

  it "styles the element, for a helper that another template calls" do
    files = { "_row" => "<%= price %>", "helpers/prices_helper.rb" => 'module PricesHelper; def price = tag.b(id: "target", class: "price"); end' }
    write(".price", '<%= render "row" %>', files)
    expect(messages).to match([include("Move the rule to the template whose call prints the class")])
    expect_target(Browser::BLACK)
    write(":not(*)", '<%= render "row" %>', files.merge("_row.css" => ".price { color: green }"))
    expect(messages).to eq([])
    expect_target(Browser::GREEN)
  end

  it "styles the element, for a file that is not named .css" do
    views(page: '<b id="target">9</b>', "page.scss": "b { color: green }")
    expect_target(Browser::BLACK)
    views(messages.first[/Rename it to (\S+)/, 1].to_sym => "b { color: green }")
    expect_target(Browser::GREEN)
  end

  { "b\u00A0i" => " ", "b \uFEFFi" => "", "i[id=“target”]" => '"' }.each do |selector, plain|
    it "styles the element, for the pasted #{selector.dump}" do
      write(selector, '<b><i id="target">9</i></b>', {})
      expect(messages).to match([/with a plain space|Remove it|straight quote/])
      expect_target(Browser::BLACK)
      write(selector.gsub(/[^[:ascii:]]/, plain), '<b><i id="target">9</i></b>', {})
      expect_target(Browser::GREEN)
    end
  end

  it "styles the element, for ::v-global(#target)" do
    write("::v-global(#target)", '<div><%= render "row" %></div>', row)
    write("#{messages.first[/rite (:\w+\()/, 1]}#target)", '<div><%= render "row" %></div>', row)
    expect_target(Browser::GREEN)
  end

  ["::v-slotted(.price)", ".price"].each do |selector|
    it "styles the element in a caller's block, for #{selector}" do
      box = ->(written) { views(_box: "<style scoped>div #{written} { color: green }</style><div><%= yield %></div>") }
      views(page: '<%= render "box" do %><b id="target" class="price">9</b><% end %>')
      box.call(selector)
      box.call("#{messages.first[/rite (:\w+\()/, 1]}.price)")
      expect(messages).to eq([])
      expect_target(Browser::GREEN)
    end
  end
end
