# frozen_string_literal: true

module ScopedCss
  module Hosts
    # A mail shares no styles with the request that sends it, and gets no script and no signatures.
    module Mailer
      def render_to_body(...)
        ActionMailerHooks.inliners
        log = Rendering::RenderLog.new
        body = Rendering::Render.new(Assembly.current, log).as_current { super }
        return body unless body.is_a?(String)

        html = Delivery.new(Assembly.current, log).to_mail(body)
        Mail::OwnStyles.edit(html, Assembly.current.registry) { |css| scoped_css_with_host(Mail::OwnStyles.flat(css)) }
      end

      private

      def scoped_css_with_host(css)
        return css unless self.class.asset_host

        pipeline = Assembly.current.compiler.assets.pipeline
        Mail::AssetHost.with_host(css, pipeline) { view_context.compute_asset_host(_1) }
      end
    end
  end
end
