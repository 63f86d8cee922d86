# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionText::Attachment`. The editor sends an attachment's HTML back, and Action Text saves it.
    module EditorAttachment
      class << self
        # A module for each method that renders that HTML. After Rails 8.1, other editors have one of their own.
        def patches
          names = %i[editor_attachment_content].select { ::ActionText::Attachment.private_method_defined?(_1) }
          [:trix_attachment_content, *names].map do |name|
            Module.new { private define_method(name) { super()&.then { EditorAttachment.plain(_1) } } }
          end
        end

        def plain(html)
          rest, = Sanitizer.take_styles(html)
          prefixes = Native.marked_prefixes(rest)
          prefixes = prefixes.select { Native.attribute_prefix?(_1) || Assembly.current.registry.with_prefix(_1) }
          return rest if prefixes.empty? && !Native.signed?(rest)

          temporary = [Native::BLANK_MARK, *Rendering::Render.running&.page&.key]
          Support::Html.like(html, without(prefixes.map { "data-#{_1}" } + temporary, rest))
        end

        private

        # Parsing changes HTML, so HTML that only has our names in its text is returned as it came.
        def without(marks, html)
          fragment = ::ActionText::HtmlConversion.fragment_for_html(html.to_str)
          styles = fragment.css("style[data-scoped-css]").remove
          marked = fragment.css("*").select { _1.keys.intersect?(marks) }
          return html if styles.empty? && marked.empty?

          marked.each { |element| (element.keys & marks).each { element.remove_attribute(_1) } }
          ::ActionText::HtmlConversion.node_to_html(fragment)
        end
      end
    end
  end
end
