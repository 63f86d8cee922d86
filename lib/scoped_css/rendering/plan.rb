# frozen_string_literal: true

module ScopedCss
  module Rendering
    # What is known of a template, a component or a helper before it runs: its role, its CSS and its marks. One plan
    # serves many runs, and each run is a `Writer`.
    class Plan
      EMPTY = [].freeze

      # `role` is :page, :partial, :component, :image (an SVG template) or :other (a format such as JSON). `is_markup`
      # is true for every role but :other.
      attr_reader :role, :is_markup

      # The paths of the template, or of the component's Ruby and templates. Blocks written in these files belong to it.
      attr_reader :code_files

      # `css_files` is a `Compile::CssFiles`, or nil if there are none. `sheets` has the sheet of the `<style scoped>`.
      # `marks` has the marks of the CSS files and of the `<style scoped>`.
      attr_reader :css_files, :sheets, :marks

      # `awaits_style` is true for a ViewComponent that may have a `<style scoped>`, which is known only once its
      # template starts to run. `is_styled` is true if the plan has marks or `awaits_style`.
      attr_reader :awaits_style, :is_styled

      # True for a partial with no CSS.
      attr_reader :is_plain

      # True under attribute scoping if all the CSS is in files beside the template: none is shared or in a `<style>`.
      attr_reader :has_only_files_beside

      # True if the output must be well-formed XML.
      attr_reader :is_xml

      # The component's class, or the helper's file. A method that is called from its own origin keeps the same writer.
      attr_reader :origin

      # True for a component with CSS files whose initializer may create other components.
      attr_reader :makes_others

      # `guests` has the marks for `:slotted()` and `:child()`, or is nil if the CSS has neither. `template_marks` reads
      # a ViewComponent's marks ahead of its template, and is nil unless `awaits_style`.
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

      # Plans for writers that have no CSS and no file, such as an object with `render_in`.
      NONE = new(:partial, EMPTY)
      PAGE = new(:page, EMPTY)
      IMAGE = new(:image, EMPTY)
      OTHER_FORMAT = new(:other, EMPTY)
    end
  end
end
