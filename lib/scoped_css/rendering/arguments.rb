# frozen_string_literal: true

require "set"

module ScopedCss
  module Rendering
    # The classes and the HTML in the arguments of a call to a partial, a component or a slot. Both keep belonging to
    # the caller, so the caller's CSS styles them.
    class Arguments
      REPLACE = String.instance_method(:replace)

      class << self
        # Returns nil if `values` has no classes and no HTML. `caller` is the writer that makes the call. With
        # `large_containers`, `with_html` may reuse copies from an earlier call, so its block must only stamp for the
        # caller.
        def read(values, caller, large_containers = nil)
          found = Native.argument_texts(values, marks_of(caller), large_containers&.known, 0, false) or return
          parts = large_containers ? large_containers.take_from(found, caller) : Plan::EMPTY
          new(values, found, caller, parts) unless found.empty? && parts.empty?
        end

        def any?(values, caller, large_containers)
          !Native.argument_texts(values, marks_of(caller), large_containers.known, 0, false).nil?
        end

        # The marks whose classes `caller` can pass: its own, and those of the writers that passed classes to it.
        def marks_of(caller) = caller.passed ? caller.marks + caller.passed.keys : caller.marks
      end

      # `parts` has a `LargeContainers::Reading` for each container that `texts` leaves out. `depth` is how deeply
      # `values` is nested in the call's arguments.
      def initialize(values, texts, caller, parts, depth = 0)
        @values = values
        @html, @texts = texts.partition { |_text, kind| kind == :html }
        @marks = caller.marks
        @received = caller.passed
        @parts = parts
        @depth = depth
      end

      # The classes that the receiver gets, as `{ mark => ["wide"] }`, or nil. They are the caller's own, and those that
      # the caller was passed and hands on. `all` includes classes that have no rule yet, since cached HTML must also
      # suit a rule that is written later.
      def passed(all: false)
        return if @texts.empty? && @parts.empty?

        found = @parts.filter_map { _1.passed(all) }.reduce(passed_in_texts(all)) { |one, other| merge(one, other) }
        found unless found.empty?
      end

      # Returns the values, with each piece of HTML replaced by the block's result. The caller's objects are not
      # changed: the hashes and arrays around a replaced value are copied.
      def with_html
        replacements = {}.compare_by_identity
        @html.each { |html, _kind| replacements[html] ||= like(html, yield(html)) }
        # A container may occur at two depths. The shallower one is used, since more of its levels were read.
        @parts.sort_by(&:depth).each { |part| replacements[part.container] ||= part.with_html { yield _1 } }
        return @values if replacements.all? { |old, new| old.equal?(new) }

        replace(@values, replacements, @depth, [])
      end

      private

      def passed_in_texts(all)
        texts = @texts.select { |text, _kind| text.valid_encoding? }
        words = texts.flat_map { |text, _kind| words_in(text) }
        handed_on = (@received || {}).transform_values { |classes| classes & words }
        own = @marks.reject(&:for_guest?).to_h { |mark| [mark, texts.flat_map { classes_of(mark, *_1, all) }.uniq] }
        merge(handed_on, own).reject { |_mark, classes| classes.empty? }
      end

      def merge(passed, more) = passed.merge(more) { |_mark, old, new| old | new }

      def words_in(text) = (text.html_safe? ? Native.unescape(text) : text).split

      def classes_of(mark, text, kind, all)
        kind == :classes ? words_in(text).select { all || mark.class?(_1) } : mark.passed_in(text)
      end

      # The bytes of `new`, in a string with the class, the methods and the instance variables of `old`.
      # A `SafeBuffer` has a `replace` of its own, which may escape them.
      def like(old, new)
        is_alike = old.instance_of?(new.class) && old.singleton_methods.empty? &&
                   (old.instance_variables - new.instance_variables).empty?
        return new if is_alike || old.equal?(new)

        REPLACE.bind_call(old.clone(freeze: false), new).tap { Render.running&.page&.hold(_1, @marks) }
      end

      # `done` has the containers that were seen at each depth, since one may be in many places, or in itself.
      def replace(value, replacements, depth, done)
        return replacements[value] if replacements.key?(value)
        return value unless readable?(value, depth)

        (done[depth] ||= {}.compare_by_identity)[value] ||=
          with_entries(value) { replace(_1, replacements, depth + 1, done) }
      end

      def readable?(value, depth)
        case value
        when Array, Hash, Set then depth < Native::MAX_ARGUMENT_DEPTH && value.size <= Native::MAX_ARGUMENT_ENTRIES
        end
      end

      def with_entries(container, &)
        old = container.is_a?(Hash) ? container.values : container.to_a
        new = old.map(&)
        return container if old.zip(new).all? { |one, other| one.__id__ == other.__id__ }

        copy = container.clone(freeze: false)
        copy.is_a?(Hash) ? copy.transform_values! { new.shift } : copy.replace(new)
      end
    end
  end
end
