# frozen_string_literal: true

module ScopedCss
  # Decides whether pending CSS is printed where a template ends. Under attribute scoping only the
  # outermost template prints any, and a page leaves to `Delivery` what the stylesheet has.
  class Printing
    # `outer` is the role of the template around the one that ends, as `Render#role` has it.
    def initialize(render, outer = nil)
      @render = render
      @role = render.role
      @pending = render.pending
      @earlier = render.earlier
      @outer = outer
    end

    def after_template(output, buffer)
      return inside_another(output, buffer) unless @outer.nil? || @outer == :silent

      defer if @role == :page && @outer.nil?
      drop_needless(0)
      html = Support::Html.string(output) if @pending.size.positive?
      (html && with_css(html)) || output
    end

    # The CSS to print where a document or an image ends, in the middle of the writer's template.
    def at_end_of_document(writer)
      writer.all_sheets.each { @render.use(_1) }
      defer if @role == :page && @earlier.zero?
      drop_needless(@earlier)
      Support::Html.safe(@pending.take(@earlier))
    end

    # A component has no format of its own, and may give text, JSON or XML.
    def markup?(output)
      html = Support::Html.text(output)
      return false unless html && output.html_safe? && Native.start_tag?(html)
      return true unless @role == :component

      Support::Html.format?(@render.view.lookup_context.formats.first) || html.b.match?(/\A\s*<[^?]/)
    end

    # Whether the output gets no pass, and yet can rely on the link.
    def assumes_link? = CONFIGURATION.stylesheet && (for_test? || for_script?)

    private

    def with_css(html)
      return @pending.add_to_image(html) if @role == :image

      @pending.add_to(html, 0) if @role == :page || markup?(html)
    end

    # A test looks at the HTML alone, and would take CSS for the page's text.
    def for_test?
      @render.log.events.nil? && defined?(::ActionDispatch::TestRequest) &&
        @render.view.try(:request).is_a?(::ActionDispatch::TestRequest)
    end

    # A js.erb response lands in one of the app's pages, as a stream does. One that a `<script src>`
    # asks for may be a widget on another site.
    def for_script?
      controller = @render.view.try(:controller) if @render.log.deferred
      return false unless controller.try(:formats)&.first == :js

      (controller.request.xhr? || !controller.request.get?) && @render.assembly.stylesheet&.is_linked
    end

    def drop_needless(first)
      return unless @pending.size > first && @role != :image && assumes_link?

      @pending.drop(first) if for_test? || linked?(@pending.from(first))
    end

    # Prefix scoping prints CSS after each template. That waits for an enclosing template if this one
    # printed no element, since a blank partial must stay blank, or if the stylesheet has the CSS.
    def inside_another(output, buffer)
      sheets = @pending.from(@earlier).reject(&:mark)
      return output if sheets.empty? || linked?(sheets) || !markup?(output)

      is_appended = output.equal?(buffer) && !Native.end_of_body(Support::Html.text(output))
      if is_appended
        output.safe_concat(@pending.take(@earlier))
      else
        @pending.add_to(Support::Html.string(output),
                        @earlier)
      end
    end

    def linked?(sheets)
      stylesheet = @render.assembly.stylesheet
      sheets.all? { stylesheet&.include?(_1) }
    end

    # Only the finished response shows whether its layout links to the stylesheet.
    def defer
      deferred = @render.log.deferred
      @pending.move_to(deferred) if deferred && @pending.size.positive? && linked?(@pending.from(0))
    end
  end
end
