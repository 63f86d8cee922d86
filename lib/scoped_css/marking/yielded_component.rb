# frozen_string_literal: true

module ScopedCss
  module Marking
    # Stands in for a Phlex component in its caller's block, as `card` does here:
    #
    #   render(Card.new) { |card| card.title(class: "big") { b { "Sale" } } }
    #
    # What `title` writes is the card's. The class and the inner block stay the caller's.
    class YieldedComponent < BasicObject
      class << self
        # `value` itself, unless it is a Phlex component other than the `caller`.
        def for(value, writers, caller)
          writer = case value when ::Phlex::SGML then value.__send__(:scoped_css_writer) end
          writer.nil? || writer.equal?(caller) ? value : new(value, writers, writer)
        end
      end

      undef_method :==, :!=, :equal?, :instance_eval, :instance_exec

      attr_reader :scoped_css_component

      def initialize(component, writers, writer)
        @scoped_css_component = component
        @writers = writers
        @writer = writer
      end

      private

      def method_missing(name, *arguments, **keywords, &block)
        component = @scoped_css_component
        values, options = @writers.receive(@writer, [arguments, keywords])
        block &&= CallersBlock.new(block, @writers, @writers.writer || @writer, component).to_proc
        result = @writers.turns.take(component.__send__(:scoped_css_buffer), @writer) do
          component.public_send(name, *values, **options, &block)
        end
        component.equal?(result) ? self : @writers.leaving(result, @writer)
      end

      def respond_to_missing?(name, _include_private) = @scoped_css_component.respond_to?(name)
    end
  end
end
