# frozen_string_literal: true

module ScopedCss
  module Hosts
    # A mail shares no styles with the request that sends it, and gets no script and no signatures.
    module Mailer
      def render_to_body(...)
        Hooks.inliners
        log = Marking::RenderLog.new
        body = Marking::Render.new(Assembly.current, log).as_current { super }
        return body unless body.is_a?(String)

        html = Delivery.new(Assembly.current, log).to_mail(body)
        return html unless self.class.asset_host && html.b.include?("<style")

        Mail::AssetHost.with_host(html, Assembly.current.compiler) { |path| view_context.compute_asset_host(path) }
      end
    end
  end
end
