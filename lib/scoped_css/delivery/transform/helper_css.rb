# frozen_string_literal: true

module ScopedCss
  module Transform
    # The `scoped_css` helper's CSS is made while a page renders, so no transform sees it. This keeps
    # its `@apply` from reaching a browser.
    module HelperCss
      CALL = /\bscoped_css(?:\([^()]*\))?\s*(?:do\b|\{)/
      SCOPED = /\A<style\s[^>]*\bscoped\b/i
      REASON = "@apply cannot be used in the scoped_css helper, whose CSS is not transformed. " \
               "Move the CSS into a <style scoped>"

      class << self
        # `css` is what the helper's block gave.
        def refuse(css) = apply_in(css)&.then { raise Native::Location.error(TransformError, REASON, css, _1) }

        def refuse_in(tree)
          tree.files.select { _1.markup? && _1.apps_own? && _1.text.match?(CALL) }.each do |source|
            Native.style_elements(source.text).each { refuse_style(source, _1[:span]) }
          end
        end

        private

        def refuse_style(source, span)
          style = source.text.byteslice(span)
          offset = apply_in(style) unless style.match?(SCOPED)
          raise Native::Location.error(TransformError, REASON, source.text, span.begin + offset, source.file) if offset
        end

        def apply_in(css)
          Native.tailwind_syntax(Native::Encodings.to_utf8(css)).rassoc("@apply")&.first if css.b.include?("@apply")
        end
      end
    end
  end
end
