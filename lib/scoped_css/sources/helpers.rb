# frozen_string_literal: true

module ScopedCss
  module Sources
    # The app's helper methods, by name. What one renders or prints counts for the template that calls it.
    class Helpers
      # In a template these are Rails' and Ruby's own, whatever class of the app has the same name.
      BUILT_IN = %w[render new].freeze

      def self.roots = Compile::HelperFiles.roots

      attr_reader :files

      # Without `files`, it reads the app's folders of helpers.
      def initialize(compiler, files = nil)
        @callees = {}
        @files = files || Helpers.roots.flat_map do |root|
          Compile::Roots.files_in(root).filter_map do |file|
            Source.stamp(file)&.then { Source.new(compiler, file, root, _1) } if file.end_with?(".rb")
          end
        end
      end

      # Whether a unit is a helper with its CSS.
      def unit?(unit) = (@paths ||= files.to_set(&:file)).include?(unit.ruby&.file)

      def ==(other) = other.is_a?(Helpers) && stamps == other.stamps

      def define?(name) = by_name.key?(name)

      # The usage of each helper method that the `usages` call, at any depth.
      def called_by(usages)
        seen = Set.new
        pending = by_name.empty? ? [] : usages.flat_map(&:calls) - BUILT_IN
        while (name = pending.pop)
          pending.concat(callees(name)) if define?(name) && seen.add?(name)
        end
        seen.sort.flat_map(&by_name).uniq
      end

      def renders_for(sources) = called_by(sources.filter_map(&:usage)).select { _1.calls.any?(/render/) }

      protected

      def stamps = files.map { [_1.file, _1.stamp] }

      private

      # Any method of a file may use its constants, so each also has the usage of what is outside the methods.
      def by_name
        @by_name ||= files.each_with_object({}) do |source, all|
          *methods, (_, outside) = Native::Usage.of_methods(source.text)
          methods.each { |name, usage| (all[name] ||= []).push(usage, outside) }
        rescue SystemCallError
          next
        end
      end

      # A helper that makes an object may call that one's `render`.
      def callees(name)
        @callees[name] ||= by_name[name].map(&:calls).flat_map { _1.include?("new") ? _1 : _1 - BUILT_IN }
      end
    end
  end
end
