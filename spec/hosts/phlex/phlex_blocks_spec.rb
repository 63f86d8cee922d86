# frozen_string_literal: true

RSpec.describe "a block for a Phlex component", :no_rbs, needs: "phlex-rails" do
  include Marks
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  # `block` is what a styled page gives to a styled card, which has the methods in `ruby`.
  def card(block, ruby = "", template: "def view_template(&) = div(&)", files: {})
    source = "class Card < Phlex::HTML\ninclude ScopedCss::Component\n#{template}\n#{ruby}\nend"
    build_page("page" => "<style scoped>.a{top:0}</style><% card = Card.new %><%= render(card) #{block} %>",
               "files" => { "components/card.rb" => source, "components/card.css" => ".a{top:0}", **files })
    CGI.unescapeHTML(readable(html(:page))).gsub(".css", "").delete_prefix("<div @card>").delete_suffix("</div>")
  end

  it "gets the component itself" do
    expect(card("{ |given| [card.equal?(given), given == given, Comparable === given].join(' ') }", "include Comparable")).to eq("true true true")
  end

  it "keeps its arity, its parameters and its place" do
    ruby = "def ask(&block) = [block.arity, block.dup.arity, block.parameters, block.lambda?, File.basename(block.source_location[0]), block.binding.local_variable_defined?(:card)].inspect"
    expect(card("{ |c| c.ask { |row, index| } + c.ask(&->(row) {}) }", ruby))
      .to eq('[2, 2, [[:opt, :row], [:opt, :index]], false, "page.html.erb", true][1, 1, [[:req, :row]], true, "page.html.erb", true]')
  end

  it "gets what is yielded as Ruby would give it" do
    calls = { "yield([1, 2])" => "{ |a| a }", "yield([3, 4])" => "{ |a, b| b }", "yield(5)" => "{ |a = 0| a }", "yield(a: 6)" => "{ |a: 0| a }",
              "yield({ a: 0 })" => "{ |b, a: 7| a }", "block.call { 8 }" => "{ |&inner| inner.call }", "block.curry[4][5]" => "{ |a, b| a + b }" }
    ruby = calls.keys.each_with_index.map { |call, index| "def call#{index}(&block) = #{call}" }.join("\n")
    expect(card("{ |c| [#{calls.values.each_with_index.map { |block, index| "c.call#{index} #{block}" }.join(", ")}].inspect }", ruby)).to eq("[[1, 2], 4, 5, 6, 7, 8, 9]")
  end

  it "leaves the component's methods their parameters and defaults" do
    ruby = <<~RUBY
      attr_accessor :size
      def all(one, two = 2, *rest, (_, _), class:, if: 5, **more) = [one, two, rest, { class:, if: }.values, more.keys]
      def forward(...) = all(...)
      def strict(hash, **nil) = hash.size
      def rule = hr
      def view_template(&) = div { yield; render method(:rule); plain all(1, [], class: 3).inspect }
    RUBY
    expect(card("{ |c| c.size = 1; [c.size, c.strict({ a: 1 }), c.method(:all).arity, c.forward(1, nil, 3, [], class: 4, if: nil, z: 1)].inspect }", ruby, template: ""))
      .to eq("[1, 1, -4, [1, nil, [3], [4, nil], [:z]]]<hr @card>[1, 2, [], [3, 5], []]")
  end

  it "leaves the component what its elements, its own methods and method_missing write" do
    ruby = "def title(text = nil, **) = h1(**) { text }\ndef method_missing(name) = name == :rule ? hr : super"
    expect(card("{ |c| c.br; c.title(tag.b, class: 'a'); c.rule }", ruby)).to eq('<br @card><h1 @card @page="a" class="a"><b @page></b></h1><hr @card>')
  end

  it "owns what it writes when the component runs it with instance_exec" do
    expect(card("{ |c| c.run { br }; c.hr }", "def run(&) = (instance_exec(&); img)")).to eq("<br @page><img @card><hr @card>")
  end

  it "leaves each of the component's cache blocks its own key" do
    ruby = "def cache_store = Rails.cache\ndef both\ncache { b }\ncache { i }\nend"
    expect(card("{ |c| c.both }", ruby)).to eq("<b @card></b><i @card></i>")
  end

  it "does not hide from the check where the component's methods are written" do
    card("{ |c| c.title }", "def title = h1")
    expect(ScopedCss.const_get(:Check)::PhlexUsage.send(:from_elsewhere?, Card, "title")).to be(false)
  end

  it "lets a class that loads later inherit, alias and hide the methods" do
    card("{ |c| c.title }", "def title = h1\ndef rule = hr")
    later = Class.new(Card) do
      alias_method :plain_title, :title
      def title = [plain_title, br]
      def view_template = title
      private :rule
    end
    expect([readable(later.new.call).gsub(" @card.css", ""), later.new.respond_to?(:rule)]).to eq(["<h1></h1><br>", false])
  end
end
