# frozen_string_literal: true

module ScopedCss
  module Compile
    # Finds the sheet of a `<style scoped>` or a CSS file from its prefix or its text, for code that has only HTML.
    # Sheets are held weakly, since `render inline:` can make any number of them.
    class Registry
      # Whether any sheet has been compiled under attribute scoping.
      attr_reader :has_marks

      def initialize(configuration)
        @configuration = configuration
        @by_css = Support::WeakHash.new
        @by_prefix = Support::WeakHash.new
        @by_style_text = Support::WeakHash.new
        @lock = Mutex.new
        @has_marks = false
        @template_files = Set.new
      end

      # While this is false, rendering does none of attribute scoping's work.
      def marks? = @has_marks || @configuration.scoping == :attribute

      def note_template(file) = @template_files << file

      # Whether a template has been compiled from this file.
      def template?(file) = @template_files.include?(file)

      def note_marks = @has_marks = true

      # Returns the sheet to hold. Equal sheets become one, so that an entry lasts as long as its last user.
      def add(sheet)
        sheet = @lock.synchronize { @by_css[[sheet.id, sheet.css]] ||= sheet }
        # A mail has the CSS without its layer.
        forms = [sheet.css, *Native.without_layer(sheet.css)]
        forms.flat_map { Native.style_elements(_1) }.each { |element| @by_style_text[element[:text]] = sheet }
        @by_prefix[sheet.prefix] = sheet
      end

      # The sheet with this prefix that was added last.
      def with_prefix(prefix) = @by_prefix[prefix]

      # `text` is that of one `<style>`, as bytes.
      def with_style_text(text) = @by_style_text[text]
    end
  end
end
