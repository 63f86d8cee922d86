# frozen_string_literal: true

module ScopedCss
  module Hosts
    # `sanitize`, `strip_tags` and Action Text would show our CSS as text, and drop our marks.
    module Sanitizer
      class << self
        # Returns the HTML, and the sheets that were in it.
        def take_styles(html)
          registry = Assembly.current.registry
          sheets = Native.style_elements(html).to_h { [_1[:span], registry.with_style_text(_1[:text])] }.compact
          [Support::Html.replace(html, sheets.keys) { "" }, sheets.values.uniq]
        end

        # A mark can do no more than a class, so it stays wherever classes do. This page's key always
        # stays, since no user can have typed it.
        def allowing_marks(options, html, sanitizer)
          allowed = options[:attributes] || sanitizer.class.try(:allowed_attributes)
          return options unless allowed.respond_to?(:map)

          marks = allowed.map(&:to_s).include?("class") ? marks_in(html) : []
          page = Marking::Writers.current&.page
          marks << page.key if page&.key_in?(html)
          marks.empty? ? options : options.merge(attributes: [*allowed, *marks])
        end

        # `clean` is what a sanitizer made of `html`. It may have lost its marks, and has lost the CSS of `sheets`.
        def restore(clean, html, sheets)
          writers = Marking::Writers.current
          return clean unless writers&.writer && clean.is_a?(String) && Native.start_tag?(clean)

          sheets.each { |sheet| Render.of(writers.view).pending << sheet }
          return clean if !writers.is_stamping || Native.owns_any?(html, writers.writer.marks)

          writers.page.stamp_blank(clean.dup)
        end

        private

        # The marks of the app's sheets, less any that has a value other than that sheet's classes.
        def marks_in(html)
          sheets = Native.marked_prefixes(html).to_h { [_1, Assembly.current.registry.with_prefix(_1)] }.compact
          return [] if sheets.empty?

          html.b.scan(/data-(a\h++)(?=\s*+=(?!"")(?:"([^"]{1,2048})")?)/in) do |prefix, value|
            sheets.delete(prefix) if sheets.key?(prefix = prefix.downcase) && !classes_of?(sheets[prefix], value)
          end
          sheets.keys.map { "data-#{_1}" }
        end

        def classes_of?(sheet, value)
          value && (Native.unescape(value).split - sheet.classes.map(&:b)).empty?
        end
      end

      def sanitize(html, options = {})
        return super unless html.is_a?(String) && html.encoding.ascii_compatible? && html.include?("<")

        rest, sheets = html.include?("<style") ? Sanitizer.take_styles(html) : [html, []]
        Sanitizer.restore(super(rest, Sanitizer.allowing_marks(options, rest, self)), html, sheets)
      end
    end
  end
end
