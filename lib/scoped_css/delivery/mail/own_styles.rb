# frozen_string_literal: true

module ScopedCss
  module Mail
    # Edits the CSS that a mail has from a `<style scoped>` or a CSS file, and leaves its other styles alone.
    module OwnStyles
      class << self
        # The block gets the CSS of each such style, as bytes, and returns what replaces it.
        def edit(html, registry, &block)
          ours = Native.style_elements(html).select { registry.with_style_text(_1[:text]) }
          Support::Html.replace(html, ours.map { _1[:text_span] }, &block)
        end

        # Inliners and most mail clients cannot read nested rules.
        def flat(css) = Native.flat_css(css) || css
      end
    end
  end
end
