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
