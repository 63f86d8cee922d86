# frozen_string_literal: true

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
      render = @_scoped_css || Rendering::Render.own(self)
      source = block ? render.assembly.static_blocks.source(block) { _scoped_css_source(render, &block) } : ""
      helper_sheets = (Rendering::Render.running || render).sheets.helper_sheets(render)
      helper_sheets.use(source, keyframes.nil? ? render.assembly.configuration.keyframes : keyframes)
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
    def scoped_css_tags = Hosts::HeadTags.new(self).html

    # The block's HTML with all of its CSS, fit to be kept or sent on its own.
    #
    #   <%= Rails.cache.fetch("sidebar") { scoped_css_fragment { render "sidebar" } } %>
    def scoped_css_fragment(&block)
      raise Error, "scoped_css_fragment needs a block that renders the HTML." unless block

      render = Rendering::Render.of(self)
      storage = Storage.new(render)
      html = render.sheets.storing do
        storage.write_apps_own(_scoped_css_capture(render, &block)&.to_s || Support::Html.safe(""))
      end
      storage.note(html)
    end

    private

    # CSS is no HTML, so a `<` in it must get no mark.
    def _scoped_css_source(render, &block)
      return _scoped_css_capture(render, &block).to_s unless Rendering::Render.running&.page&.has_marks

      Rendering::Render.running.outside_writers { _scoped_css_capture(render, &block) }.to_s
    end

    # ViewComponent 3 gives each component its own buffer, and only its owner can capture a block.
    def _scoped_css_capture(render, &block)
      return capture(&block) unless render.split_buffers

      owner = block.binding.receiver
      (owner.is_a?(::ActionView::Base) ? owner : self).capture(&block)
    end
  end
end
