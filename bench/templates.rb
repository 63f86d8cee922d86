# frozen_string_literal: true

require "logger"
require "active_support"
require "active_support/core_ext/string/output_safety"

module Bench
  # One page written several ways: COUNT components with 1 KB of CSS each, rendered five times each.
  module Templates
    COUNTS = [40, 400].freeze
    CLASSES = %w[card header title subtitle body meta link icon actions button footer badge avatar note tag].freeze
    STYLES = CLASSES.to_h { |name| [name.to_sym, "a1234567-#{name}"] }.freeze
    ATTRIBUTES = 'id="x" role="note" class="a1234567-card"'.html_safe.freeze

    class << self
      # `seed` makes it unlike any other.
      def css(seed)
        rules = CLASSES.map.with_index do |name, size|
          "  .#{name} { display: flex; margin: #{size}px 1em; color: #334155 }
"
        end
        "\n#{rules.join}  .card:hover .title { color: rgb(0 0 0 / 90%); z-index: #{seed.to_s.rjust(9, "0")} }\n"
      end

      def sheet_of(bytes) = Array.new(bytes / 1000) { |seed| css(seed).gsub("  .", "  .n#{seed}-") }.join

      def write(root)
        { "inline" => "", "head" => "<%= scoped_css_tags %>" }.each do |name, tags|
          file(root, "layouts/#{name}", "<!DOCTYPE html><html><head>#{tags}</head><body><%= yield %></body></html>")
        end
        %w[plain scoped long helper floor dynamic].each { |style| write_pages(root, style) }
      end

      private

      def write_pages(root, style)
        COUNTS.max.times { |number| file(root, "#{style}/_c#{number}", send(style, css(number))) }
        COUNTS.each do |count|
          renders = Array.new(count) { |number| %(<%= render "#{style}/c#{number}", title: "Title #{number}" %>\n) }
          file(root, "#{style}/page#{count}", "<% 5.times do %>#{renders.join}<% end %>")
        end
      end

      def markup(root_attributes)
        <<~ERB
          <section #{root_attributes}>
            <h2 class="#{yield "title"}"><%= title %></h2>
            <p class="#{yield "body"}">Some text of the component. <a class="#{yield "link"}" href="/more">More</a></p>
          </section>
        ERB
      end

      def plain(_css) = markup('id="x" role="note" class="card"', &:itself)

      def scoped(css) = "<style scoped>#{css}</style>\n#{plain(css)}"

      # Makes a response of 5 KB for each component.
      def long(css) = "<style scoped>#{css}</style>\n#{plain(css) * 4}"

      def helper(css)
        body = markup('<%= splat_attributes({ id: "x", role: "note" }, styles[:card]) %>') { "<%= styles[:#{_1}] %>" }
        "<% style_string, styles = scoped_css do %><style>#{css}</style><% end %>\n#{body}<%= style_string %>"
      end

      # The helper's page with the gem's calls replaced by constants: what Rails does for it anyway.
      def floor(css)
        helper(css).sub("style_string, styles = scoped_css", "styles = Bench::Templates::STYLES; css = capture")
                   .sub(/splat_attributes\(.*?\)/, "Bench::Templates::ATTRIBUTES")
                   .sub("style_string", "css if (@calls = @calls.to_i + 1) <= 40")
      end

      # No two calls have the same CSS.
      def dynamic(css) = helper("#{css}.card { order: <%= rand(1 << 60) %> }")

      def file(root, name, source) = root.join("#{name}.html.erb").tap { _1.dirname.mkpath }.write(source)
    end
  end
end
