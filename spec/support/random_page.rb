# frozen_string_literal: true

# The files of a page that is made up at random, in which HTML travels between templates in many ways.
# With `labelled`, no template has CSS and each element names its writer. Without, the same seed
# gives the same page with CSS in most templates, and different writers print the same bytes.
class RandomPage
  # Each takes ERB. `%<a>s` is more of this template, and `%<html>s` is Ruby that gives some of its HTML.
  WAYS = [
    "<%%= tag.div(%<label>s) do %%>%<a>s<%% end %%>",
    "<%% %<name>s = capture do %%>%<a>s<%% end %%><%%= %<name>s %%><%%= %<name>s %%>",
    "<%% %<name>s = capture do %%>%<a>s<%% end %%><%%= raw safe_join([%<name>s, %<html>s].reverse).squish %%>",
    "<%% %<name>s = capture do %%>%<a>s<%% end %%><%%= sanitize %<name>s, attributes: %%w[class title] %%>",
    "<%% %<name>s = capture do %%>%<a>s<%% end %%><%%= String.new(%<name>s.to_s) %%>",
    "<%% content_for :side do %%>%<a>s<%% end %%>",
    "<%% content_for :side, %<html>s %%>"
  ].freeze
  # ViewComponent has no use for these.
  VIEWS_WAYS = ["<%% cache [%<name>p, klass] do %%>%<a>s<%% end %%>",
                "<%% @kept = capture do %%>%<a>s<%% end %%>"].freeze
  # How a partial is called, and how it prints what it was given.
  PARTIALS = {
    "<%%= render %<partial>p, klass: %<klass>s %%>" => "",
    "<%%= render %<partial>p, klass: %<klass>s, html: [%<html>s] %%>" => "<%= html[0] %>",
    "<%%= render %<partial>p, klass: %<klass>s do %%>%<a>s<%% end %%>" => "<%= yield %><%= yield %>",
    "<%% %<name>s = proc do %%>%<a>s<%% end %%><%%= render %<partial>p, klass: nil, it: %<name>s %%>" => "<%= capture(&it) %>",
    "<%%= render partial: %<partial>p, collection: [1, 2], locals: { klass: %<klass>s }, cached: proc { [_1, klass] } %%>" => "",
    "<%%= with_own_block %<partial>p, %<label>s %%>" => "<%= yield %>",
    "<%%= Enumerator.produce { render %<partial>p, klass: %<klass>s }.next %%>" => ""
  }.freeze
  COMPONENTS = {
    "<%%= render(%<component>s.new(klass: %<klass>s, html: %<html>s)) do %%>%<a>s<%% end %%>" => "<%= content %><%= @html %>",
    "<%%= render(%<component>s.new(klass: %<klass>s).with_content(%<html>s)) %%>" => "<%= content %>",
    "<%%= render(%<component>s.new(klass: nil)) do |it| %%><%% it.with_part do %%>%<a>s<%% end %%><%% end %%>" => "<%= part %>"
  }.freeze

  # `files` is by path under app/, and `styled` has the writers that have CSS.
  attr_reader :files, :styled

  def initialize(seed, labelled:, components:)
    @random = Random.new(seed)
    @folder = "#{labelled ? "labelled" : "styled"}#{seed}"
    @labelled = labelled
    @calls = components ? partial_calls.merge(component_calls) : partial_calls
    @files = {}
    @styled = []
    @count = 0
    template("views/#{@folder}/page", "", 4, "nil")
    template("views/layouts/#{@folder}", "<%= yield %><%= yield :side %><%= @kept %>", 1, "nil")
  end

  def render_options = { template: "#{@folder}/page", layout: @folder }

  private

  def ways = WAYS

  def partial_calls = PARTIALS

  def component_calls = COMPONENTS

  def component_methods = ""

  def css_of(writer) = ".from-#{writer} { --writer: #{writer} }"

  def label(writer) = @labelled ? "title: #{writer.inspect}" : "title: nil"

  def fresh(stem) = "#{stem}#{@count += 1}"

  def pick(choices) = choices.sample(random: @random)

  # Returns the name of its writer.
  def template(path, given, depth, klass = nil)
    writer = fresh("w")
    @styled << writer if (has_css = @random.rand(3).positive?)
    css = "<style scoped>#{css_of(writer)}</style>" if has_css
    css = nil if @labelled
    body = body(writer, depth, path.start_with?("components"))
    @files["#{path}.html.erb"] = "#{css}#{"<% klass = #{klass} %>" if klass}#{body}#{given}"
    writer
  end

  def body(writer, depth, in_component)
    Array.new(@random.rand(1..2)) do
      next element(writer) if depth.zero? || @random.rand(5).zero?

      views_only = in_component ? [] : [*VIEWS_WAYS, *@calls.keys.grep(/partial.* do|proc|own_block/)]
      way = pick([*ways, *views_only, *@calls.keys.grep_v(/partial.* do|proc|own_block/)])
      fill(way, writer, depth - 1, in_component)
    end.join
  end

  def fill(way, writer, depth, in_component) = format(way, values(way, writer, depth, in_component))

  def values(way, writer, depth, in_component) = { **own_values(way, writer, depth, in_component), **callee(way, depth) }

  def own_values(way, writer, depth, in_component)
    { name: fresh("v"), label: label(writer), html: "tag.b(#{label(writer)})", klass: pick(["'from-#{writer[/\w+/]}'", "klass", "nil"]),
      a: (body(writer, depth, in_component) if way.include?("%<a>")) }
  end

  def element(writer) = %(<b#{%( title="#{writer}") if @labelled}#{pick(["", ' class="<%= klass %>"'])}></b>)

  def callee(way, depth)
    given = @calls[way] or return {}
    name = fresh("t")
    return component("#{@folder}_#{name}_component", given, depth) if component_calls.key?(way)

    { partial: "#{@folder}/#{name}", writer: template("views/#{@folder}/_#{name}", given, depth) }
  end

  def component(name, given, depth)
    writer = template("components/#{name}", given, depth, "@klass")
    @files["components/#{name}.rb"] = <<~RUBY
      class #{name.camelize} < ViewComponent::Base
        renders_one :part
        def initialize(klass:, html: nil) = (@klass, @html = klass, html)
        #{component_methods}
      end
    RUBY
    { component: name.camelize, writer: }
  end
end
