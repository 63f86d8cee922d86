# frozen_string_literal: true

module ScopedCss
  module Sources
    # What a file renders: `partials` and `components` by name, and whether some target is `computed`.
    Renders = Struct.new(:partials, :components, :computed, keyword_init: true) do
      # For Haml, Slim and a component's Ruby, where any constant may be a component.
      def self.guess(text)
        new(partials: text.scan(%r{(?:\b(?:render|partial)[ (]|\b(?:partial|layout):)\s*["']([\w/-]+)["']}).flatten,
            components: text.scan(/\b[A-Z]\w*(?:::[A-Z]\w*)*/).uniq,
            computed: text.match?(/\brender[ (]\s*(?:(?!partial\b)@?[a-z_]\w*\b(?!:)|"[^"]*\#)/))
      end
    end
  end
end
