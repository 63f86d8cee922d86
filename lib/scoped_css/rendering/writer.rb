# frozen_string_literal: true

module ScopedCss
  module Rendering
    # One run of a template or a component. It owns the elements that it writes, and stamps them: each start tag that
    # has no mark yet gets this writer's marks.
    class Writer
      # `skip` ignores shorter HTML, since stamping it again is quicker than searching for it.
      MIN_SKIPPED_BYTES = 2048

      # `plan` is what is known before the run. `marks` go on the writer's elements. `sheets` has its `<style scoped>`.
      attr_reader :plan, :marks, :sheets

      # The classes that callers passed, by the caller's mark, as in `{ mark => ["wide"] }`. Nil if there are none.
      attr_reader :passed

      # True if the writer has CSS or was passed a class, and so may write a mark other than the blank one.
      attr_reader :is_styled

      def initialize(plan, passed = nil)
        @plan = plan
        @marks = plan.marks
        @sheets = plan.sheets
        @passed = passed
        @is_styled = plan.is_styled || !passed.nil?
        @stamped = @others = nil
      end

      def inspect = "#<#{self.class}>"

      def all_sheets = [*@plan.css_files&.shared_sheets, *@sheets, *@plan.css_files&.sheets]

      def origin = @plan.origin

      def guests = @plan.guests

      # The writer's marks, without the `:slotted()` marks that it carries for a component or a partial that it calls.
      def own_marks = @marks.reject(&:for_guest?)

      # The writer's marks. For a ViewComponent whose template has not started, this includes the template's marks.
      def known_marks = early?(nil) ? @marks + @plan.template_marks.all : @marks

      # Adds the marks `more` to what this writer writes while the block runs.
      def with_marks(more)
        before = @marks
        @marks = (before + more).uniq(&:attribute)
        @is_styled = true
        yield
      ensure
        @marks = before
        @is_styled = @plan.is_styled || !@passed.nil? || !before.empty?
      end

      # Adds the `<style scoped>` of a ViewComponent's template, which is known only once that template starts.
      def use(sheet, mark)
        @sheets |= [sheet]
        @marks |= [mark] if mark
      end

      # Whether the component's Ruby in `file` runs before its template has called `use`, so that marks may be missing.
      def early?(file) = @plan.awaits_style && @sheets.empty? && (file.nil? || file.end_with?(".rb"))

      def receive(passed)
        @is_styled = true
        @passed = @passed ? @passed.merge(passed) { |_mark, old, new| old | new } : passed
      end

      # Stamps the HTML of a block or an argument. Returns `html` itself if no element lacks a mark, or else a copy.
      def stamp(html, page, is_loose: true)
        html = with_others_blank(html, page) if @others
        Native.stamp(html, @marks, @passed, @stamped, page.key_for(@marks), is_loose)&.html_safe || html
      end

      # Stamps the writer's own output, which is a string or the `buffer` that the template was given.
      def stamp_output(output, buffer, page)
        if output.equal?(buffer) && !@others
          Native.stamp_in_place(output, @marks, @passed, @stamped, page.key_for(@marks))
        elsif (html = Support::Html.string(output))&.html_safe?
          output = stamp(html, page, is_loose: false)
        end
        @passed ? with_passed_in_fragments(output) : output
      end

      # Notes HTML that another controller rendered, which must not be given blank marks in place. `stamp` finds the
      # HTML by its bytes, and keeps this writer's marks off it.
      def note_others(html) = (@others ||= Set.new) << html.b

      # Remembers the longest HTML that a child has already stamped, so that `stamp` can skip it. Returns `output`.
      def skip(output)
        html = Support::Html.text(output)
        size = html ? html.bytesize : 0
        @stamped = String.new(html) if size >= MIN_SKIPPED_BYTES && size > (@stamped&.bytesize || 0)
        output
      end

      private

      def with_others_blank(html, page)
        bytes = @others.reduce(html.b) { |all, other| all.gsub(other) { page.stamp_blank(other.dup) } }
        bytes.force_encoding(html.encoding).html_safe
      end

      # Adds the marks for passed classes to HTML from `scoped_css_fragment`, which the app reads from its own cache
      # without the gem seeing it. Such HTML is recognised by this template's `<style>`, which was stored with it.
      def with_passed_in_fragments(output)
        html = Support::Html.text(output)
        return output unless html && Native.stored_sheets(html).any? { |prefix, _| own_prefix?(prefix) }

        Native.attach(html, @passed)&.html_safe || output
      end

      def own_prefix?(prefix) = @marks.any? { _1.sheet.prefix == prefix }
    end
  end
end
