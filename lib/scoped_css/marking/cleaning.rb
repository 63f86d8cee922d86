# frozen_string_literal: true

module ScopedCss
  module Marking
    # Makes one page's output fit to leave the gem.
    class Cleaning
      # For output in any format.
      def self.without_blank_marks(output) = Support::Html.changed(output) { Native.without_blank_marks(_1) }

      # Whether any HTML on the page may have a real mark.
      attr_accessor :has_marks

      def initialize(registry)
        @registry = registry
        @has_marks = false
        @stored_prefixes = nil
      end

      # Stored HTML can have the marks of sheets that this process has not compiled.
      def note_stored(prefixes)
        (@stored_prefixes ||= Set.new).merge(prefixes)
        @has_marks = true unless prefixes.empty?
      end

      def call(output, is_html: true)
        return output unless @registry.marks?

        Cleaning.without_blank_marks(is_html && @has_marks ? without_marks_in_text(output) : output)
      end

      private

      def without_marks_in_text(output)
        Support::Html.changed(output) do |html|
          Native.without_marks_in_text(html) { @stored_prefixes&.include?(_1) || @registry.with_prefix(_1) }
        end
      end
    end
  end
end
