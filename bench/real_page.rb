# frozen_string_literal: true

module Bench
  # Pages for attribute scoping: one like a real app's, a deep one, and a large app.
  module RealPage
    MARKUP = <<~ERB
      <article class="card">
        <h2 class="title"><%= link_to title, "/posts/1", class: "link" %></h2>
        <%= tag.time "21 December", datetime: "2026-12-21", class: "meta" %>
        <%= panel do %><p class="body">Some text of the component.</p><% end %>
        <%= render "FOLDER/badge", label: "New" %>
      </article>
    ERB
    BADGE = '<span class="badge"><%= label %></span>'
    DEPTHS = [5, 50].freeze
    ROW_COUNTS = [5000, 500].freeze
    ROWS = {
      "collection" => '<%= render partial: "rows/row", collection: (1..COUNT).to_a, cached: true %>',
      "cache_blocks" => '<% COUNT.times do |row| %><% cache row do %><%= render "rows/row", row: %><% end %><% end %>',
      "content_for" => "<% COUNT.times do |row| %><% content_for :rows, tag.p(row) %><% content_for? :rows %>" \
                       "<% end %><%= content_for :rows %>"
    }.freeze

    # The helper with a block.
    module Helper
      def panel(&) = tag.div(class: "panel", &)
    end

    class << self
      def write(root)
        { "bare" => nil, "real" => "attribute", "prefixed" => "prefix" }.each do |folder, scoping|
          Templates.file(root, "#{folder}/_badge", "#{style(scoping, ".badge { color: #334155 }")}#{BADGE}")
          Templates.write_pages(root, folder, [40]) { |css| style(scoping, css) + MARKUP.sub("FOLDER", folder) }
        end
        write_nested(root)
        write_cached(root)
        write_rows(root)
      end

      # Each has its own CSS and renders the next.
      def write_many(root, count, folder)
        count.times do |number|
          markup = MARKUP.sub("FOLDER/badge", "#{folder}/c#{number + 1}")
          Templates.file(root, "#{folder}/_c#{number}", style("attribute", Templates.css(number)) + markup)
        end
      end

      private

      def style(scoping, css) = scoping ? %(<style scoped="#{scoping}">#{css}</style>\n) : ""

      # 40 rows from the cache, each of six partials with 2 KB of CSS, under a page that has CSS too.
      def write_cached(root)
        { "cached_bare" => nil, "cached" => "attribute" }.each do |folder, scoping|
          parts = Array.new(6) do |number|
            css = Templates.css(number) + Templates.css(number + 6)
            Templates.file(root, "#{folder}/_part#{number}", style(scoping, css) + MARKUP.sub(/<%= render.*/, BADGE))
            %(<%= render "#{folder}/part#{number}", title: "Row \#{row}", label: "New" %>)
          end
          write_cached_pages(root, folder, style(scoping, Templates.css(12)), parts.join)
        end
      end

      # The long page is about 500 KB, inside three blocks, as a layout's helpers would put it.
      def write_cached_pages(root, folder, css, row)
        rows = ->(count) { "<% #{count}.times do |row| %><% cache row do %>#{row}<% end %><% end %>" }
        Templates.file(root, "#{folder}/page40", "#{css}<main>#{rows[40]}</main>")
        Templates.file(root, "#{folder}/page220", "#{css}#{"<%= panel do %>" * 3}#{rows[220]}#{"<% end %>" * 3}")
      end

      # Pages whose work is for each of COUNT rows.
      def write_rows(root)
        css = style("attribute", ".row { color: #334155 }")
        Templates.file(root, "rows/_row", %(#{css}<p class="row"><%= row %> <%= tag.b "of many" %></p>))
        ROWS.to_a.product(ROW_COUNTS) do |(kind, source), count|
          Templates.file(root, "#{kind}/page#{count}", css + source.sub("COUNT", count.to_s))
        end
      end

      # Enough is printed at each level to outweigh the request itself.
      def write_nested(root)
        body = %(<p class="body"><%= tag.b "Some text of the component." %></p>\n) * 20
        DEPTHS.max.times do |depth|
          inner = %(<%= render "nested/level#{depth}" %>) if depth.positive?
          markup = %(<div class="card">#{body}#{inner}</div>)
          Templates.file(root, "nested/_level#{depth + 1}", style("attribute", Templates.css(depth)) + markup)
        end
        DEPTHS.each { |depth| Templates.file(root, "nested/page#{depth}", %(<%= render "nested/level#{depth}" %>)) }
      end
    end
  end
end
