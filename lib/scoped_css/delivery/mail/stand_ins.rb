# frozen_string_literal: true

module ScopedCss
  module Mail
    # Premailer and Roadie cannot read the `:where()` that scoping adds. One document gets a form that
    # they can read, and what they leave as CSS gets the real one back.
    class StandIns
      # HTML that no mailer has rendered still has its layer and its nested rules.
      def initialize(html, registry)
        @html = html
        return unless html.is_a?(String)

        @html = OwnStyles.edit(Native.without_layer(html) || html, registry) { OwnStyles.flat(_1) }
        @readable = Native.before_inlining(@html)
      end

      # False if the document has no scoped CSS, and so is left as it is.
      def any? = !@readable.nil?

      def readable = @readable || @html

      def restore(inlined) = any? ? Native.after_inlining(inlined, @html) : inlined
    end
  end
end
