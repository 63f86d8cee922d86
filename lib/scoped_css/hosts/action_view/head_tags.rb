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

        log = Rendering::Render.of(@view).log
        nonces = @assembly.nonces(@view.request, @view.controller.try(:response))
        link = @assembly.link_tag(log.storing? ? nil : nonces).html(@view)
        needs_script?(stylesheet, log, nonces) ? link + script : link
      end

      private

      # A mail cannot rely on a link.
      def can_link?
        defined?(::ActionView::Base) && @view.is_a?(::ActionView::Base) && !@view.controller.respond_to?(:mailer_name)
      end

      # Under a nonce, inline CSS that Turbo brings later applies only with the script's help.
      def needs_script?(stylesheet, log, nonces)
        (log.has_inline && log.is_read && !stylesheet.covers?(log)) ||
          (stylesheet.leaves_some_inline && nonces.to_h[:style_nonce])
      end

      def script = Support::Html.safe(@assembly.pass.script_tag)
    end
  end
end
