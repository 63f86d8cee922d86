# frozen_string_literal: true

require_relative "../sheets/registry"
require_relative "../templates/assets"

module ScopedCss
  module Rails
    # A sheet is compiled once, with the site's asset host. In a mail, its addresses get the mailer's.
    module MailAssets
      # The core writes each address that it resolves in these quotes, but lists none that has a host.
      QUOTED = /(?<=")[^"\s]+(?=")/

      class << self
        # The block gives the host for a path, or nil to leave it.
        def with_host(html, &)
          ours = Native.style_elements(html).select { Sheets::Registry.with_style_text(_1[:text]) }
          moved = ours.reverse.each_with_object(html.b) do |element, bytes|
            bytes[element[:span]] = in_style(bytes[element[:span]].force_encoding(html.encoding), &).b
          end
          Support::Html.like(html, moved.force_encoding(html.encoding))
        end

        private

        def in_style(style)
          pipeline = Templates::Assets.pipeline
          style.gsub(QUOTED) do |address|
            path = pipeline.without_host(address)
            host = path && yield(path)
            host ? "#{host.chomp("/")}#{path}" : address
          end
        end
      end

      def render_to_body(...)
        body = super
        return body unless self.class.asset_host && body.is_a?(String) && body.b.include?("<style")

        MailAssets.with_host(body) { |path| view_context.compute_asset_host(path) }
      end
    end
  end
end
