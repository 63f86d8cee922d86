# frozen_string_literal: true

module ScopedCss
  module Support
    # Marks text as HTML, where the host has a way to.
    module Html
      # Formats whose output the gem never takes for HTML.
      OTHER_FORMATS = %i[text js json css csv xml atom rss ics yaml md markdown vcf vtt].freeze

      class << self
        # Never frozen, even where a host's `html_safe` returns the string itself.
        def safe(text) = +(text.respond_to?(:html_safe) ? text.html_safe : text)

        def like(model, text) = model.respond_to?(:html_safe?) && model.html_safe? ? text.html_safe : text

        # The string in an output buffer, which from Rails 7.1 is not one itself. Nil for anything else.
        def text(output) = output.is_a?(String) ? output : (output.raw_buffer if output.respond_to?(:raw_buffer))

        # The same as a string that says whether it is HTML.
        def string(output) = output.is_a?(String) ? output : text(output)&.html_safe

        # An app may give HTML a format of its own, so formats are ruled out and not in.
        def format?(format) = !OTHER_FORMATS.include?(format)
      end
    end
  end
end
