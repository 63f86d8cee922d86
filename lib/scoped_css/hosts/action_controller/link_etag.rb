# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionController::Base`. Rails' ETag covers neither the layout nor components, so after a deploy
    # of their CSS a browser would be told to keep a page that links to the earlier stylesheet.
    module LinkEtag
      def self.install
        Hook.wrap("ActionController::Base", self)
        ::ActionController::Base.etag { scoped_css_link_name }
      end

      # A date cannot tell which stylesheet a page has, so a page with only a date gets an ETag too.
      def fresh_when(object = nil, **options)
        has_etag = object || options.values_at(:etag, :weak_etag, :strong_etag, :template).any? || response.etag?
        return super if has_etag || !options[:last_modified] || !scoped_css_link_name

        super(object, **options, etag: options[:last_modified].to_i)
      end

      private

      # JSON, feeds and the like have no link, and keep their ETags.
      def scoped_css_link_name
        return unless CONFIGURATION.stylesheet

        Assembly.current.stylesheet&.name if request.formats.empty? || request.formats.any?(&:html?)
      end
    end
  end
end
