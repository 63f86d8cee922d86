# frozen_string_literal: true

module ScopedCss
  module Hosts
    # `sanitize`, `strip_tags` and Action Text would show our CSS as text, and drop our marks.
    module Sanitizer
      class << self
        # Returns the HTML, and the sheets that were in it.
        def take_styles(html)
          sheets = []
          rest = Native.style_elements(html).reverse.each_with_object(html.b) do |element, bytes|
            sheet = Assembly.current.registry.with_style_text(element[:text]) or next
            sheets.unshift(sheet)
            bytes[element[:span]] = ""
          end
          [sheets.empty? ? html : Support::Html.like(html, rest.force_encoding(html.encoding)), sheets.uniq]
        end

        # A mark can do no more than a class, so it stays wherever classes do. A blank one always stays.
        def allowing_marks(options, html, sanitizer)
          allowed = options[:attributes] || sanitizer.class.try(:allowed_attributes)
          return options unless allowed.respond_to?(:map)

          prefixes = allowed.map(&:to_s).include?("class") ? Native.marked_prefixes(html) : []
          marks = prefixes.select { Assembly.current.registry.with_prefix(_1) }.map { "data-#{_1}" }
          marks << Native::BLANK_MARK if Marking::Writers.current && html.include?(Native::BLANK_MARK)
          marks.empty? ? options : options.merge(attributes: [*allowed, *marks])
        end

        # `clean` is what a sanitizer made of `html`. It may have lost its marks, and has lost the CSS of `sheets`.
        def restore(clean, html, sheets)
          writers = Marking::Writers.current
          return clean unless writers&.writer && clean.is_a?(String) && Native.start_tag?(clean)

          sheets.each { |sheet| Render.of(writers.view).pending << sheet }
          return clean if !writers.is_stamping || Native.owns_any?(html, writers.writer.marks)

          clean.dup.tap { Marking::PutOff.stamp(_1) }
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
