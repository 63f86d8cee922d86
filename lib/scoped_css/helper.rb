# frozen_string_literal: true

require "json"
require_relative "delivery/view_state"
require_relative "sheets/static_blocks"
require_relative "templates/fragment"

module ScopedCss
  # The view helpers. Rails includes them in every view; any other host needs only `capture`.
  module Helper
    # Scopes the CSS that the block prints. Returns the CSS to print (once for each view), the
    # map of class names, and the prefix.
    #
    #   <% style_string, styles = scoped_css do %><style>.card { color: red }</style><% end %>
    #   <p class="<%= styles[:card] %>"></p><%= style_string %>
    #   # => <p class="a1ed94d5-card"></p><style>.a1ed94d5-card { color: red }</style>
    def scoped_css(keyframes: nil, &block)
      state = @_scoped_css || Delivery::ViewState.of(self)
      source = block ? Sheets::StaticBlocks.source(block) { _scoped_css_source(state, &block) } : ""
      state.use(source, keyframes.nil? ? CONFIGURATION.keyframes : keyframes)
    end

    # The inside of a tag, from any mix of attribute hashes and classes.
    #
    #   <p <%= splat_attributes({ id: "x", class: "b", data: { open: true } }, "a") %>>
    #   # => <p id="x" class="a b" data-open="true">
    def splat_attributes(*arguments)
      Native.attributes(arguments, Support::Html.safe(""))
    end

    # In the layout's `<head>`: the link to the stylesheet, if there is one. Inline styles go here
    # too, with a script that keeps them in order under Turbo.
    def scoped_css_tags
      tags = Rails::HeadTags.of(self) if CONFIGURATION.stylesheet && Support::Environment.application
      tags || Support::Html.safe(Delivery::Pass.script_tag)
    end

    # The block's HTML with all of its CSS, fit to be kept or sent on its own.
    #
    #   <%= Rails.cache.fetch("sidebar") { scoped_css_fragment { render "sidebar" } } %>
    def scoped_css_fragment(&block)
      raise Error, "scoped_css_fragment needs a block that renders the HTML." unless block

      state = Delivery::ViewState.of(self)
      fragment = Templates::Fragment.new(self)
      html = fragment.record { fragment.seal_alone(_scoped_css_capture(state, &block)&.to_s || Support::Html.safe("")) }
      state.ledger.include_stored(html)
    end

    private

    # CSS is no HTML, so a `<` in it must get no mark.
    def _scoped_css_source(state, &block)
      writers = Marking::Writers.current
      (writers&.has_marks ? writers.aside { _scoped_css_capture(state, &block) } : _scoped_css_capture(state, &block)).to_s
    end

    # ViewComponent 3 gives each component its own buffer, and only its owner can capture a block.
    def _scoped_css_capture(state, &block)
      return capture(&block) unless state.split_buffers

      owner = block.binding.receiver
      (owner.is_a?(::ActionView::Base) ? owner : self).capture(&block)
    end
  end
end
