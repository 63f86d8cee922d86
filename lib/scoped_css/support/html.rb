# frozen_string_literal: true

module ScopedCss
  module Support
    # Marks text as HTML, where the host has a way to.
    module Html
      # These formats count as HTML whether or not the app has registered them.
      FORMATS = %i[html turbo_stream svg xhtml].freeze
      # As in text/html, application/xhtml+xml and text/x-amp-html.
      MEDIA_TYPE = /\bx?html\b/

      # Never frozen, even where a host's `html_safe` returns the string itself.
      def self.safe(text) = +(text.respond_to?(:html_safe) ? text.html_safe : text)

      def self.like(model, text) = model.respond_to?(:html_safe?) && model.html_safe? ? text.html_safe : text

      # Yields the text of `output`, and returns the block's result, HTML-safe if `output` was. If the block returns
      # nil, this returns `output`.
      def self.changed(output, &)
        text(output)&.then(&)&.then { like(output, _1) } || output
      end

      # `html` with what the block gives for the bytes of each of these ranges, which are in order.
      def self.replace(html, spans)
        return html if spans.empty?

        bytes = html.b
        copied = 0
        parts = spans.map { |span| bytes[copied...span.begin] + yield(bytes[span]).tap { copied = span.end } }
        like(html, [*parts, bytes[copied..]].join.force_encoding(html.encoding))
      end

      # `html` with these styles at the offset `at`. By default that is the end of its body, or else its own end.
      def self.insert(html, styles, at = Native.end_of_body(html))
        return html if styles.all?(&:empty?)

        like(html, (at ? [html.byteslice(0, at), *styles, html.byteslice(at..)] : [html, *styles]).join)
      end

      # Whether output has an element. `view` is given for a component, which has no format and may give JSON or XML.
      def self.markup?(output, view = nil)
        html = text(output)
        return false unless html && output.html_safe? && Native.start_tag?(html)

        view.nil? || format?(view.lookup_context.formats.first) || html.b.match?(/\A\s*<[^?]/)
      end

      # A script file without its comments and indentation, since every page carries it.
      def self.compact_script(path)
        lines = File.read(path, encoding: Encoding::UTF_8).lines.map(&:lstrip)
        lines.reject { |line| line.start_with?("//", "/*", "*") }.join
      end

      # The string in an output buffer, which from Rails 7.1 on is not a string itself. Nil for any other value.
      def self.text(output) = output.is_a?(String) ? output : (output.raw_buffer if output.respond_to?(:raw_buffer))

      # Like `text`, but a buffer's string is marked as HTML-safe.
      def self.string(output) = output.is_a?(String) ? output : text(output)&.html_safe

      # Whether output in this format is HTML or SVG. An unknown format, nil, counts as HTML.
      def self.format?(format)
        return true if format.nil? || FORMATS.include?(format)

        defined?(::Mime::Type) ? ::Mime[format].to_s.match?(MEDIA_TYPE) : false
      end
    end
  end
end
