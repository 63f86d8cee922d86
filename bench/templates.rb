# frozen_string_literal: true

module Bench
  # One page written several ways: COUNT components with 1 KB of CSS each, rendered five times each.
  module Templates
    COUNTS = [40, 400].freeze
    CLASSES = %w[card header title subtitle body meta link icon actions button footer badge avatar note tag].freeze

    class << self
      # `seed` makes it unlike any other.
      def css(seed)
        rules = CLASSES.map.with_index do |name, size|
          "  .#{name} { display: flex; margin: #{size}px 1em; color: #334155 }\n"
        end
        "\n#{rules.join}  .card:hover .title { color: rgb(0 0 0 / 90%); z-index: #{seed.to_s.rjust(9, "0")} }\n"
      end

      # They have no class in common.
      def sheets_of(bytes, count)
        pieces = Array.new(bytes / 1000 * count) { |seed| css(seed).gsub("  .", "  .n#{1000 + seed}-") }
        pieces.each_slice(bytes / 1000).map(&:join)
      end

      def write(root)
        { "inline" => "", "head" => "<%= try :scoped_css_tags %>" }.each do |name, tags|
          file(root, "layouts/#{name}", "<!DOCTYPE html><html><head>#{tags}</head><body><%= yield %></body></html>")
        end
        %w[plain scoped long helper floor dynamic].each { |style| write_pages(root, style) { send(style, _1) } }
        write_pages(root, "marked") { |css| scoped(css).sub("scoped", 'scoped="attribute"') }
        write_pages(root, "marked_long") { |css| long(css).sub("scoped", 'scoped="attribute"') }
      end

      # The block gives a component's source for its CSS.
      def write_pages(root, folder, counts = COUNTS)
        counts.max.times { |number| file(root, "#{folder}/_c#{number}", yield(css(number))) }
        counts.each do |count|
          renders = Array.new(count) { |number| %(<%= render "#{folder}/c#{number}", title: "Title #{number}" %>\n) }
          file(root, "#{folder}/page#{count}", "<% 5.times do %>#{renders.join}<% end %>")
        end
      end

      def file(root, name, source) = root.join("#{name}.html.erb").tap { _1.dirname.mkpath }.write(source)

      private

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

      def global(css) = "<style>#{css}</style>\n#{plain(css)}"

      # Makes a response of 5 KB for each component.
      def long(css) = "<style scoped>#{css}</style>\n#{plain(css) * 4}"

      def helper(css)
        body = markup('<%= splat_attributes({ id: "x", role: "note" }, styles[:card]) %>') { "<%= styles[:#{_1}] %>" }
        "<% style_string, styles = scoped_css do %><style>#{css}</style><% end %>\n#{body}<%= style_string %>"
      end

      # The bytes that the gem sends, with no gem: what Rails spends on them anyway.
      def floor(css)
        style = "<style>#{css.gsub(" .", " .a1234567-")}</style>"
        body = markup('id="x" role="note" class="a1234567-card"') { "a1234567-#{_1}" }
        "#{body}<% if (@calls = @calls.to_i + 1) <= 40 %>#{style}<% end %>"
      end

      # No two calls have the same CSS.
      def dynamic(css) = helper("#{css}.card { order: <%= rand(1 << 60) %> }")
    end
  end
end
