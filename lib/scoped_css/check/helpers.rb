# frozen_string_literal: true

module ScopedCss
  module Check
    # The app's helper methods, by name. What one prints belongs to the template that calls it.
    class Helpers
      # In a template these are Rails' and Ruby's own, whatever class of the app has the same name.
      BUILT_IN = %w[render new].freeze

      def initialize(sources)
        @usages = {}
        @reached = {}
        sources.each { |source| add(source) }
      end

      def define?(name) = @usages.key?(name)

      # The usage of each method that these call, at any depth.
      def called_by(usages)
        return [] if @usages.empty?

        (usages.flat_map(&:calls) - BUILT_IN).select { define?(_1) }.flat_map { reached_from(_1) }.uniq
      end

      private

      # Any method of a file may use its constants.
      def add(source)
        *methods, (_, outside) = Native::Usage.of_methods(source.text)
        methods.each { |name, usage| (@usages[name] ||= []).push(usage, outside) }
      rescue SystemCallError
        nil
      end

      def reached_from(name)
        @reached[name] ||= begin
          seen = Set[name]
          pending = [name]
          pending.concat(callees(pending.shift).select { seen.add?(_1) }) until pending.empty?
          seen.flat_map { @usages[_1] }
        end
      end

      # A helper that makes an object may call that one's `render`.
      def callees(name)
        @usages[name].map(&:calls).flat_map { _1.include?("new") ? _1 : _1 - BUILT_IN }.select { define?(_1) }
      end
    end
  end
end
