# frozen_string_literal: true

module ScopedCss
  module Prefixing
    # Prints the CSS that cannot wait for `Delivery`. Prefix scoping prints a sheet after its template.
    # Attribute scoping prints only where HTML ends with no stylesheet to rely on, as it does inside JSON.
    class Printing
      def initialize(render)
        @render = render
        @sheets = render.sheets
        @role = @sheets.role
        @earlier = @sheets.earlier
      end

      def after_template(output, buffer)
        return inside_another(output, buffer) unless %i[none other].include?(@sheets.outer_role)

        add_sheets_of_fragments
        drop_needless(0)
        html = Support::Html.string(output) if @sheets.unsent.any?
        (html && with_css(html)) || output
      end

      # The CSS of the unsent sheets from `first` on, and of the fragments that were read.
      def rest(first)
        add_sheets_of_fragments if first.zero?
        drop_needless(first)
        take(first).join
      end

      # True for view tests and js.erb responses. We cannot edit those afterwards, so we assume that the page links to
      # the stylesheet.
      def assumes_link? = @render.assembly.configuration.stylesheet && (for_test? || for_script?)

      private

      def add_sheets_of_fragments
        return if @sheets.marked.empty?

        current_sheets = @render.assembly.current_sheets
        @sheets.unsent.replace(current_sheets.with_those_of(@sheets.marked.slice!(0..), @sheets.unsent, @render.log))
      end

      def take(first)
        return [] unless @sheets.unsent.size > first

        @render.log.has_inline = true
        @sheets.unsent.slice!(first..).map!(&:css)
      end

      # An image must stay well-formed XML, so its CSS goes inside, and is escaped where XML needs that.
      def with_css(html)
        if @role == :image
          Support::Html.insert(html, take(0).map { Support::Xml.escape_style(_1) }, html.b.rindex("</svg>"))
        elsif @role == :page || markup?(html)
          Support::Html.insert(html, take(0))
        end
      end

      def markup?(output) = Support::Html.markup?(output, (@render.view if @role == :component))

      # A test looks at the HTML alone, and would take CSS for the page's text.
      def for_test?
        !@render.log.is_read && defined?(::ActionDispatch::TestRequest) &&
          @render.view.try(:request).is_a?(::ActionDispatch::TestRequest)
      end

      # A js.erb response lands in one of the app's pages, as a stream does.
      def for_script?
        controller = @render.view.try(:controller) if @sheets.is_for_body && !@sheets.storing?
        return false unless controller.try(:formats)&.first == :js && @render.assembly.stylesheet

        @render.assembly.linking(controller, @render.log).runs_in_a_page?
      end

      def drop_needless(first)
        return unless @sheets.unsent.size > first && @role != :image && assumes_link?

        @sheets.unsent.slice!(first..) if for_test? || linked?(@sheets.unsent.drop(first))
      end

      # Prints the CSS after a template that another template rendered. The CSS is left for the outer template if the
      # stylesheet has it, or if this template printed no element, since a blank partial must stay blank.
      def inside_another(output, buffer)
        prefixed = @sheets.unsent.drop(@earlier).reject(&:mark)
        return output if prefixed.empty? || linked?(prefixed) || !markup?(output)

        is_appended = output.equal?(buffer) && !Native.end_of_body(Support::Html.text(output))
        css = take(@earlier)
        is_appended ? output.safe_concat(css.join) : Support::Html.insert(Support::Html.string(output), css)
      end

      def linked?(sheets)
        stylesheet = @render.assembly.stylesheet
        sheets.all? { stylesheet&.include?(_1) }
      end
    end
  end
end
