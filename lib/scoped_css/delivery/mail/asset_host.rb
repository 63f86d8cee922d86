# frozen_string_literal: true

module ScopedCss
  module Mail
    # A sheet is compiled once, with the site's asset host. In a mail, its addresses get the mailer's.
    module AssetHost
      # The core writes each address that it resolves in these quotes, but lists none that has a host.
      QUOTED = /(?<=")[^"\s]+(?=")/

      # `css` is bytes. The block gives the host for a path, or nil to leave it.
      def self.with_host(css, pipeline)
        css.gsub(QUOTED) do |address|
          path = pipeline.without_host(address.dup.force_encoding(Encoding::UTF_8).scrub)
          host = path && yield(path)
          host ? "#{host.chomp("/")}#{path}".b : address
        end
      end
    end
  end
end
