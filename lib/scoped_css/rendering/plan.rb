# frozen_string_literal: true

module ScopedCss
  module Rendering
    # What is known of a writer before it runs.
    class Plan
      EMPTY = [].freeze

      # :page, :partial, :component, :image, or :other if it writes neither HTML nor SVG. The rest are markup.
      attr_reader :role, :is_markup

      # The files whose blocks are its own.
      attr_reader :code_files

      # `css_files` is nil if it has none. `sheets` are those of its `<style scoped>`, and `marks` those of both.
      attr_reader :css_files, :sheets, :marks

      # Whether it may have a `<style scoped>` that it tells of only as it runs, and whether it has that or marks.
      attr_reader :awaits_style, :is_styled

      # Whether it is a partial with no CSS.
      attr_reader :is_plain

      # Whether all of its CSS is in files beside it, under attribute scoping.
      attr_reader :has_only_files_beside

      # Whether its output must be well-formed XML.
      attr_reader :is_xml

      # A component's class, or a helper's file. A call from the same origin is not one from outside.
      attr_reader :origin

      # Whether it is a Phlex component with CSS whose initializer may make other components.
      attr_reader :makes_others

      # `guests` are the marks for its `:slotted()` and `:child()`, or nil.
      # It has `template_marks` if it `awaits_style`.
      attr_reader :guests, :template_marks

      def initialize(role, code_files, css_files: nil, styles: nil, template_marks: nil, origin: nil, # rubocop:disable Metrics
                     makes_others: false, is_xml: role == :image)
        @role = role
        @is_markup = role != :other
        @is_xml = is_xml
        @code_files = code_files
        @css_files = css_files
        @sheets = styles ? [styles.css.sheet] : EMPTY
        @marks = [*css_files&.marks, *styles&.mark].freeze
        @origin = origin
        @makes_others = makes_others && !@marks.empty?
        @template_marks = template_marks
        @guests = Compile::GuestMarks.of(template_marks ? @marks + template_marks.with_guests : @marks)
        @awaits_style = !template_marks.nil?
        @is_styled = @awaits_style || !@marks.empty?
        @is_plain = role == :partial && !css_files && !styles
        @has_only_files_beside = !styles && !@awaits_style && only_beside?(css_files)
        freeze
      end

      def only_beside?(css_files) = @marks.any? && css_files.shared_sheets.empty?
      private :only_beside?

      # For what has no CSS and no file, such as an object with `render_in`.
      NONE = new(:partial, EMPTY)
      PAGE = new(:page, EMPTY)
      IMAGE = new(:image, EMPTY)
      OTHER_FORMAT = new(:other, EMPTY)
    end
  end
end
