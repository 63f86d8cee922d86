# frozen_string_literal: true

require_relative "../templates/rewriter"
require_relative "../templates/runtime"

module ScopedCss
  module Rails
    # Rewrites a template that has `<style scoped>`. Views and ViewComponent both compile here.
    module ErbHandler
      def call(template, source)
        bytes = source.b
        return super unless bytes.match?(/<style/i) && bytes.match?(/scoped/i) && Support::Html.format?(template.format)

        text = scoped_css_text(source) or return super
        rewriter = Templates::Rewriter.new(text, template.identifier)
        rewriter.scoped? ? rewriter.prelude + super(template, rewriter.erb) : super
      end

      private

      # The source as the handler would read it, or nil if it is going to refuse the bytes.
      def scoped_css_text(source)
        tag = source.b.match(self.class::ENCODING_TAG)
        text = Native::Encodings.to_utf8(tag ? tag.post_match.force_encoding(tag[2]) : source)
        try(:strip_trailing_newlines) ? text.chomp : text
      rescue EncodingError
        nil
      end
    end
  end
end
