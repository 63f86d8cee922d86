# frozen_string_literal: true

# A block is known by its file, and RBS wraps it in one of its own.
RSpec.describe "a page made up at random", :no_rbs do
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  before do
    helper = "module OwnBlockHelper; def with_own_block(name, **options) = render(name, klass: nil) { tag.b(**options) }; end"
    build_page("page" => "", "files" => { "helpers/own_block_helper.rb" => helper })
  end

  # With cold caches and then warm ones.
  def pages(random)
    build_page("page" => "", "files" => random.files)
    action(:random) { render(**random.render_options) }
    Array.new(2) { html(:random) }
  end

  # For each element: its writer if that has CSS, and the templates with CSS that passed it a class.
  def expected_marks(labelled, styled)
    labelled.scan(/<\w[^>]*>/).map do |tag|
      writer = tag[/title="(\w+)"/, 1]
      [[writer] & styled, (tag.scan(/from-(\w+)/).flatten & styled) - [writer]]
    end
  end

  def marks(html, css)
    writers = css.scan(/\[(data-a\h{10})[^{]*\{ --writer: (\w+)/).to_h
    html.scan(/<\w[^>]*>/).map do |tag|
      own, passed = tag.scan(/(data-a\h{10})(?:="([^"]+))?/).map { |name, classes| [writers.fetch(name), classes] }.partition { _1.last.nil? }
      # In a cache, a template also marks a class that it hands on and has no rule for yet.
      [own.map(&:first), passed.select { |writer, classes| classes == "from-#{writer}" }.map(&:first)]
    end
  end

  (1..Integer(ENV.fetch("RANDOM_PAGES", 100))).each_slice(25) do |seeds|
    it "gives each element to its writer, and is otherwise the page without CSS, for seeds #{seeds.minmax.join(" to ")}" do
      seeds.each do |seed|
        labelled, styled = [true, false].map { RandomPage.new(seed, labelled: _1, components: TestApp::PEERS["view_component"]) }
        pages(labelled).zip(pages(styled)) do |reference, page|
          html = page.gsub(%r{<style.*?</style>}m, "")
          about = "seed #{seed}:\n#{styled.files.to_yaml}#{html}"
          expect(html.gsub(/<\w[^>]*>/) { _1.gsub(/ data-a\h{10}(="[^"]*")?/, "") }).to eq(reference.gsub(/ title=("|&(amp;)*quot;)w\d+\1/, "")), about
          expect(marks(html, page)).to eq(expected_marks(reference, styled.styled)), about
        end
      end
    end
  end

  describe "with a kit's ways too" do
    before do
      build_page("page" => "", "files" => { "helpers/kit_box_helper.css" => RandomKitPage::HELPER_CSS, "helpers/kit_box_helper.rb" => RandomKitPage::HELPER })
    end

    def elements(html) = Nokogiri::HTML5.fragment(html).css("b, div")

    # For each element, the marks with no value that it must have.
    def expected_kit_marks(reference, random)
      elements(reference).map do |element|
        slots, owners = element["title"].split.partition { _1.start_with?("slot-") }
        callers = element.ancestors.take_while { _1.name == "span" }.map { _1["title"] } - owners
        slotted = slots.map { _1.delete_prefix("slot-") } & ["helper", *random.with_guests]
        [*(owners & ["helper", *random.styled]), *slotted.map { "#{_1}-slotted" }, *(callers & random.with_guests).map { "#{_1}-child" }].sort
      end
    end

    def kit_marks(page)
      writers = page.scan(/\[(data-a\h{10})[^{]*\{ --writer: (\w+)/).to_h
      elements(page).map { |element| element.to_h.select { |_, value| value.empty? }.keys.grep(/\Adata-/).map { |name| name.sub(/data-a\h{10}/, writers) }.sort }
    end

    (1..Integer(ENV.fetch("RANDOM_PAGES", 100))).each_slice(25) do |seeds|
      it "marks what helpers and methods print, what is slotted and each child, for seeds #{seeds.minmax.join(" to ")}" do
        seeds.each do |seed|
          labelled, styled = [true, false].map { RandomKitPage.new(seed + 100_000, labelled: _1, components: TestApp::PEERS["view_component"]) }
          pages(labelled).zip(pages(styled)) do |reference, page|
            about = "seed #{seed}:\n#{labelled.files.to_yaml}#{styled.with_guests}"
            expect(kit_marks(page)).to eq(expected_kit_marks(reference, styled)), "#{about}\n#{page}"
            expect(dom(page).tap { _1.css("style").remove }.text).not_to include("data-"), about
          end
        end
      end
    end
  end
end
