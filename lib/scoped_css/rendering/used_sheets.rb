# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Logs the sheets that one render uses, and keeps those whose CSS has gone nowhere yet.
    class UsedSheets
      # `unsent` has the sheets whose CSS has not been printed or delivered, in order. `marked` has the prefixes of the
      # sheets whose marks came in stored HTML without their CSS.
      attr_reader :unsent, :marked

      # The parts of `unsent` and `marked` that were left to `Delivery`, which adds CSS only if the page has no link.
      attr_reader :left_sheets, :left_marked

      # The `Plan#role` of the running template, and of the template around it. Each is :none if there is no template.
      attr_reader :role, :outer_role

      # How many of the unsent sheets were used before the running template began. That template must not print them.
      attr_reader :earlier

      # Whether the outermost template's output is the body of a response.
      attr_accessor :is_for_body

      def initialize(render)
        @render = render
        @log = render.log
        @role = @outer_role = :none
        @earlier = 0
        @is_for_body = @is_storing = @has_prefixed = false
        @left_sheets = @left_marked = Plan::EMPTY
        start_afresh
      end

      def storing? = @is_storing

      # Whether an HTML template is running, which will see to any CSS that is used now.
      def inside_markup? = @role != :none && @role != :other

      # The original gem prints a sheet once for each view, so each view's render gets a separate `HelperSheets`.
      def helper_sheets(own_render)
        (@helper_sheets ||= {}.compare_by_identity)[own_render] ||= @render.assembly.helper_sheets(@log)
      end

      # The block runs the writer's template. Returns its output, with any CSS that cannot wait for `Delivery`.
      def around(writer, buffer, role = writer.plan.role, &)
        outermost_role = @outer_role
        outer_earlier = @earlier
        @earlier = (is_inside = inside_markup?) ? @unsent.size : 0
        @outer_role = @role
        @role = role
        output = logging(writer, &)
        is_inside && !@has_prefixed ? output : with_due_css(output, buffer)
      ensure
        @role = @outer_role
        @outer_role = outermost_role
        @earlier = outer_earlier
      end

      # The CSS to print where a document or an image ends, in the middle of the writer's template.
      def at_end_of_document(writer)
        writer.all_sheets.each { use(_1) }
        Support::Html.safe(@role == :page && leave_to_delivery(@outer_role) ? "" : printing.rest(@earlier))
      end

      # Logs the writer's sheets around what the block renders. Each encloses the one that it must follow: shared
      # files come first, then the `<style scoped>`, then the files beside it, a subclass's after its parent's.
      def logging(writer, &block)
        files = writer.plan.css_files or return inside_style(writer, &block)
        return inside_files(files.sheets, &block) if writer.plan.has_only_files_beside

        inside_files(files.sheets) { inside_style(writer) { inside_files(files.shared_sheets, &block) } }
      end

      # Logs a use of the sheet of a `<style scoped>` or a CSS file. The first use queues its CSS in `unsent`.
      def use(sheet)
        return @log.omitted(sheet) if @used[sheet.id]

        @log.needs_pass = @used[sheet.id] = true
        @log.printed(sheet)
        send_later(sheet)
      end

      # Records which sheets have marks in `html`, which was rendered earlier, and which of them lack their CSS.
      def note_stored(html)
        prefixes = Native.marked_prefixes(html)
        @render.page.note_stored(prefixes) if @render.at_work?
        @marked |= Native.signed?(html) ? prefixes - Native.stored_sheets(html).map(&:first) : prefixes
      end

      def send_later(sheet)
        @has_prefixed ||= !sheet.mark
        @unsent << sheet
      end

      # Hands the unsent sheets to `Delivery`, and returns whether that was possible. The output must be a response's
      # body, and the stylesheet must have all of the CSS.
      def leave_to_delivery(outer_role = @role)
        stylesheet = @render.assembly.stylesheet if @is_for_body && outer_role == :none && !@is_storing
        return false unless stylesheet && @unsent.all? { stylesheet.include?(_1) }

        @left_sheets += @unsent.slice!(0..)
        @left_marked |= @marked.slice!(0..)
        true
      end

      def printing = @render.assembly.printing(@render)

      # The block renders HTML to be stored, which is finished by itself. What it uses is then
      # forgotten, so that the rest of the page is the same on a cache hit as on a miss.
      def storing(&block)
        outer = [@used, @helper_sheets, @unsent, @marked, @is_storing]
        start_afresh
        @is_storing = true
        @render.as_current { @log.separately(storing: true, &block) }
      ensure
        @used, @helper_sheets, @unsent, @marked, @is_storing = outer
      end

      # Also called between the rows of a cached collection, each of which is stored by itself.
      def start_afresh
        @used = {}.compare_by_identity
        @helper_sheets = nil
        @unsent = []
        @marked = []
      end

      private

      def with_due_css(output, buffer)
        return output if @role == :other || (@unsent.size <= @earlier && @marked.empty?)
        return output if (@role == :page || (@role != :image && markup?(output))) && leave_to_delivery(@outer_role)

        printing.after_template(output, buffer)
      end

      def markup?(output) = Support::Html.markup?(output, (@render.view if @role == :component))

      def inside_style(writer)
        @log.enter
        output = yield
        writer.sheets.each { use(_1) }
        output
      ensure
        @log.leave
      end

      def inside_files(sheets, count = sheets.size, &block)
        return yield if count.zero?

        @log.nest do
          # A component that did not render needs no CSS.
          inside_files(sheets, count - 1, &block).tap { use(sheets[count - 1]) if @role != :component || markup?(_1) }
        end
      end
    end
  end
end
