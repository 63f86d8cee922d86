# frozen_string_literal: true

require_relative "random_page"

# A random page that also has `:slotted()`, `:child()`, a helper with CSS and components' methods. With
# `labelled`, an element's title names each of its owners and each template that it is slotted into, as in
# "w3 helper slot-w5", and each call stands in a `<span>` that names the caller.
class RandomKitPage < RandomPage
  HELPER = <<~RUBY
    module KitBoxHelper
      def kit_box(html, title:, &block) = tag.div(html + capture(&block), title:)
    end
  RUBY
  HELPER_CSS = ".from-helper { --writer: helper } :slotted(*) { top: 0 }"
  HELPER_CALL = "<%%= kit_box(%<in_box>s, %<box>s) do %%>%<a>s<%% end %%>"
  METHOD_CALL = "<%%= render(%<component>s.new(klass: nil)) do |it| %%><%%= it.item(%<item>s) %%>%<a>s<%% end %%>"

  # The writers whose CSS has `:slotted()` and `:child()`.
  def with_guests = @with_guests ||= []

  private

  def ways = [*super, HELPER_CALL]

  # In another fiber, a partial that runs with no writer does not stamp what it hands to a component.
  def partial_calls = super.except(*PARTIALS.keys.grep(/Enumerator/))

  def component_calls = super.merge(METHOD_CALL => "<%= content %>")

  def component_methods = "include KitBoxHelper; def item(title:) = tag.b(title:)"

  def css_of(writer)
    with_guests << writer if (has_guests = @random.rand(3).positive?)
    "#{super}#{" :slotted(*), :child(*) { top: 0 }" if has_guests}"
  end

  def values(way, writer, depth, in_component)
    callee = callee(way, depth)
    receiver = way == HELPER_CALL ? "helper" : callee[:writer]
    given = receiver ? "#{writer} slot-#{receiver}" : writer
    labels = { in_box: "tag.b(#{label(given)})", box: label("#{writer} helper"), item: label("#{writer} #{receiver}") }
    { **own_values(way, given, depth, in_component), **callee, **labels }
  end

  def fill(way, writer, depth, in_component)
    @labelled && @calls.key?(way) ? %(<span title="#{writer.split.first}">#{super}</span>) : super
  end
end
