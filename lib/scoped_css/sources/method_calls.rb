# frozen_string_literal: true

module ScopedCss
  module Sources
    # Which units call the methods of a component, or of a helper that has CSS. What such a method prints
    # has the rules of both, and the caller's must come later. It goes by names, and may find too many.
    class MethodCalls
      # Methods that callers do not use directly. The empty name stands for the code outside any method.
      NOT_FOR_CALLERS = ["", "initialize", "call", "view_template"].freeze

      def initialize(units, helpers)
        @helpers = helpers
        @helper_units = units.select { helpers.unit?(_1) }
        @defined = {}.compare_by_identity
        @called = {}.compare_by_identity
      end

      # The helpers with CSS that the unit calls, itself or through another helper.
      def helpers_of(unit) = @helper_units.select { !_1.equal?(unit) && calls?(unit, _1) }

      def calls?(unit, callee) = !callee.ruby.nil? && defined_in(callee).any? { called_in(unit).include?(_1) }

      private

      def defined_in(unit)
        @defined[unit] ||= Native::Usage.of_methods(unit.ruby.text).map(&:first) - NOT_FOR_CALLERS
      rescue SystemCallError
        []
      end

      def called_in(unit) = @called[unit] ||= (unit.renders + @helpers.called_by(unit.renders)).flat_map(&:calls).to_set
    end
  end
end
