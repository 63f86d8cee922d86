# frozen_string_literal: true

require "set"

module ScopedCss
  module Marking
    # What a call hands to a partial, a component or a slot that stays the caller's: classes and HTML.
    class Arguments
      # Nil if it hands over neither. `caller` is the writer that makes the call.
      def self.read(values, caller)
        texts = Native.argument_texts(values, caller.passed ? caller.marks + caller.passed.keys : caller.marks)
        new(values, texts, caller) if texts
      end

      def initialize(values, texts, caller)
        @values = values
        @html, @texts = texts.partition { |_text, kind| kind == :html }
        @caller = caller
      end

      # By mark, the classes that the receiver gets, or nil: the caller's own, and those that were
      # passed to it and that it hands on. HTML that is being stored must also suit a rule that is
      # written later, so `all` takes classes that no rule has yet.
      def passed(all: false)
        texts = @texts.select { |text, _kind| text.valid_encoding? }
        words = texts.flat_map { |text, _kind| words_in(text) }
        handed_on = (@caller.passed || {}).transform_values { |classes| classes & words }
        own = @caller.marks.to_h { |mark| [mark, texts.flat_map { classes_of(mark, *_1, all) }.uniq] }
        found = handed_on.merge(own) { |_mark, old, new| old | new }.reject { |_mark, classes| classes.empty? }
        found unless found.empty?
      end

      # The values, with what the block gives in place of each piece of HTML. What the caller holds
      # is not changed, and only the hashes and arrays around a new value are copies.
      def with_html
        replacements = {}.compare_by_identity
        @html.each { |html, _kind| replacements[html] = yield(html) }
        replacements.all? { |old, new| old.equal?(new) } ? @values : replace(@values, replacements, 0)
      end

      private

      def words_in(text) = (text.html_safe? ? Native.unescape(text) : text).split

      def classes_of(mark, text, kind, all)
        kind == :classes ? words_in(text).select { all || mark.class?(_1) } : mark.passed_in(text)
      end

      def replace(value, replacements, depth)
        case value
        when String then replacements.fetch(value, value)
        when Array, Hash, Set then small?(value, depth) ? replace_inside(value, replacements, depth + 1) : value
        else value
        end
      end

      def small?(container, depth)
        depth < Native::MAX_ARGUMENT_DEPTH && container.size <= Native::MAX_ARGUMENT_ENTRIES
      end

      def replace_inside(container, replacements, depth)
        old = container.is_a?(Hash) ? container.values : container.to_a
        new = old.map { replace(_1, replacements, depth) }
        return container if old.zip(new).all? { |one, other| one.__id__ == other.__id__ }

        container.dup.then { |copy| copy.is_a?(Hash) ? copy.transform_values! { new.shift } : copy.replace(new) }
      end
    end
  end
end
