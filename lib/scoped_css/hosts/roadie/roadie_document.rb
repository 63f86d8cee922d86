# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Roadie::Document`.
    module RoadieDocument
      def initialize(html, ...)
        @scoped_css_stand_ins = Mail::StandIns.new(html, Assembly.current.registry)
        super(@scoped_css_stand_ins.readable, ...)
      end

      def transform(...) = @scoped_css_stand_ins.restore(super)

      def transform_partial(...) = @scoped_css_stand_ins.restore(super)
    end
  end
end
