# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `cache do … end`, in views and components.
    module CacheHelper
      def digest_path_from_template(template)
        file = self.class.try(:identifier) || template.identifier
        Assembly.current.cache_digests.of(file)&.then { "#{super}-#{_1}" } || super
      end

      private

      def fragment_for(...) = scoped_css_html? ? Storage.new(Rendering::Render.of(self)).read(super) : super

      def write_fragment_for(...) = scoped_css_html? ? Rendering::Render.of(self).sheets.storing { super } : super

      def scoped_css_html?
        Support::Html.format?(@current_template.try(:format)) || Rendering::Render.of(self).writer&.sheets&.any?
      end
    end
  end
end
