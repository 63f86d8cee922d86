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

        # The block sanitizes `html` with the options that it is given. A mark can do no more than a class,
        # so it stays wherever classes do, unless it has a value other than classes that the HTML has.
        # This page's key always stays, since no user can have typed it.
        def keeping_marks(options, html, sanitizer)
          allowed = options[:attributes] || sanitizer.class.try(:allowed_attributes)
          return yield options unless allowed.respond_to?(:map)

          marks = allowed.map(&:to_s).include?("class") ? known_marks(html) : []
          key = key_in(html)
          clean = yield allowing(options, allowed, [*marks, *key])
          misused = marks.empty? ? [] : marks & misused_marks(clean)
          misused.empty? ? clean : yield(allowing(options, allowed, [*(marks - misused), *key]))
        end

        # `clean` is what a sanitizer made of `html`. It may have lost its marks, and has lost the CSS of `sheets`.
        def restore(clean, html, sheets)
          render = Rendering::Render.running
          return clean unless render&.writer && clean.is_a?(String) && Native.start_tag?(clean)

          sheets.each { |sheet| render.sheets.send_later(sheet) }
          return clean if !render.is_stamping || Native.owns_any?(html, render.writer.marks)

          render.page.stamp_blank(clean.dup)
        end

        private

        def allowing(options, allowed, names) = names.empty? ? options : options.merge(attributes: [*allowed, *names])

        def key_in(html) = Rendering::Render.running&.page&.then { _1.key if _1.key_in?(html) }

        def known_marks(html)
          sheets = Native.marked_prefixes(html).filter_map { Assembly.current.registry.with_prefix(_1) }
          sheets.flat_map { ["data-#{_1.prefix}", *_1.slotted_mark, *_1.child_mark] }
        end

        # A sanitizer writes each value in double quotes, or in single ones if it holds a double one.
        def misused_marks(clean)
          bytes = clean.to_s.b
          # Stored HTML is also marked for a passed class that has no rule yet.
          written = bytes.scan(/ class="([^"]*+)/n).flat_map { Native.unescape(_1.first).split }.to_set
          bytes.scan(/ (data-a\h++(?:-slotted|-child)?)=(?=("[^"]*+)|')/n).filter_map do |mark, value|
            words = value ? Native.unescape(value[1..]).split : [nil]
            mark unless words.all?(written)
          end
        end
      end

      def sanitize(html, options = {})
        return super unless html.is_a?(String) && html.encoding.ascii_compatible? && html.include?("<")

        rest, sheets = html.include?("<style") ? Sanitizer.take_styles(html) : [html, []]
        Sanitizer.restore(Sanitizer.keeping_marks(options, rest, self) { super(rest, _1) }, html, sheets)
      end
    end
  end
end
