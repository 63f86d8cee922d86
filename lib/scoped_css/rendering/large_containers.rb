# frozen_string_literal: true

module ScopedCss
  module Rendering
    # The large hashes, arrays and sets that a page's latest calls had in their arguments. A template
    # may give a whole table to each of its rows, and the table must not be stamped again for each.
    #
    # The first call with a container only notes it, since most never come again. The second keeps a
    # `Reading` of it, which later calls use for as long as the container is unchanged.
    class LargeContainers
      # A long export must not hold on to all of its data.
      MAX_KNOWN = 32

      # The classes and HTML in one container. A reading holds for one depth in the arguments, and for callers that have
      # the same marks.
      class Reading
        attr_reader :container, :depth

        def initialize(container, caller, depth, are_classes)
          @container = container
          @depth = depth
          @fingerprint = fingerprint(container)
          texts = Native.argument_texts(container, Arguments.marks_of(caller), nil, depth, are_classes)
          @arguments = texts && Arguments.new(container, texts, caller, Plan::EMPTY, depth)
          @passed = {}
          @copy = @copys_fingerprint = nil
        end

        # The caller may have changed the container, and a receiver may have changed the copy.
        def current?
          fingerprint(@container) == @fingerprint && (!@copys_fingerprint || fingerprint(@copy) == @copys_fingerprint)
        end

        def passed(all) = @passed.fetch(all) { @passed[all] = @arguments&.passed(all:) }

        def with_html(&)
          return @copy if @copy

          @copy = @arguments ? @arguments.with_html(&) : @container
          @copys_fingerprint = fingerprint(@copy) unless @copy.equal?(@container)
          @copy
        end

        private

        def fingerprint(container) = Native.argument_fingerprint(container, @depth)
      end

      # The readings of each container. The most recently used container comes last.
      attr_reader :known

      def initialize
        @known = {}.compare_by_identity
      end

      # Removes the containers from `found`, which is the result of `Native.argument_texts`. Returns a `Reading` for
      # each container that the core skipped because it was already known.
      def take_from(found, caller)
        readings = []
        found.reject! do |container, kind, depth, are_classes|
          case kind
          when :large then use(container)
          when :known then readings << reading_of(container, caller, depth, are_classes)
          end
        end
        @known.shift while @known.size > MAX_KNOWN
        readings
      end

      private

      def use(container) = @known[container] = @known.delete(container) || {}

      # A container that has changed is forgotten. It may be a hash of options around a table that has not
      # changed, and the next call then finds the table.
      def reading_of(container, caller, depth, are_classes)
        readings = use(container)
        key = [caller.marks, caller.passed, depth, are_classes]
        kept = readings[key]
        return kept if kept&.current?

        @known.delete(container) if kept
        readings[key] = Reading.new(container, caller, depth, are_classes)
      end
    end
  end
end
