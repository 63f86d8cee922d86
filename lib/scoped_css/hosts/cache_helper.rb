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

      def fragment_for(...) = Storage.new(Render.of(self)).read(super)

      def write_fragment_for(...)
        render = Render.of(self)
        is_html = Support::Html.format?(@current_template.try(:format)) || render.writers.writer&.sheets&.any?
        is_html ? render.storing { super } : super
      end
    end
  end
end
