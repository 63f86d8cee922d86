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
end
