# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For the class methods of `ViewComponent::ExperimentallyCacheable`, whose digest does not cover CSS files.
    module CachedComponentClass
      def cache_digest(...) = [super, *Assembly.current.cache_digests.of(identifier)].join("-")
    end
  end
end
