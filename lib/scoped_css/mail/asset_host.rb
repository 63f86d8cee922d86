# frozen_string_literal: true

module ScopedCss
  module Mail
    # A sheet is compiled once, with the site's asset host. In a mail, its addresses get the mailer's.
    module AssetHost
      # The core writes each address that it resolves in these quotes, but lists none that has a host.
      QUOTED = /(?<=")[^"\s]+(?=")/

      class << self
        # The block gives the host for a path, or nil to leave it.
        def with_host(html, compiler, &)
          pipeline = compiler.assets.pipeline
          ours = Native.style_elements(html).select { compiler.registry.with_style_text(_1[:text]) }
          moved = ours.reverse.each_with_object(html.b) do |element, bytes|
            bytes[element[:span]] = in_style(bytes[element[:span]].force_encoding(html.encoding), pipeline, &).b
          end
          Support::Html.like(html, moved.force_encoding(html.encoding))
        end

        private

        def in_style(style, pipeline)
          style.gsub(QUOTED) do |address|
            path = pipeline.without_host(address)
            host = path && yield(path)
            host ? "#{host.chomp("/")}#{path}" : address
          end
        end
      end
    end
  end
end
