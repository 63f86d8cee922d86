# frozen_string_literal: true

module ScopedCss
  module Hosts
    # What `scoped_css_tags` prints.
    class HeadTags
      def initialize(host)
        @view = defined?(::ViewComponent::Base) && host.is_a?(::ViewComponent::Base) ? host.helpers : host
        @assembly = Assembly.current
      end

      def html
        stylesheet = @assembly.stylesheet if can_link?
        return script unless stylesheet

        link = Stylesheet::LinkTag.new(stylesheet, @assembly.compiler.assets.pipeline, @view, Render.of(@view).log)
        link.needs_script? ? link.html + script : link.html
      end

      private

      # A mail cannot rely on a link.
      def can_link?
        defined?(::ActionView::Base) && @view.is_a?(::ActionView::Base) && !@view.controller.respond_to?(:mailer_name)
      end

      def script = Support::Html.safe(@assembly.pass.script_tag)
    end
  end
end
