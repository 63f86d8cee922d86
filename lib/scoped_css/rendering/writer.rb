# frozen_string_literal: true

module ScopedCss
  module Rendering
    # One run of a template or a component, as the owner of the elements that it writes.
    class Writer
      # Shorter HTML is quicker to read again than to look for.
      MIN_SKIPPED_BYTES = 2048

      # `plan` is what is known of the template before it runs. `sheets` are those of its `<style scoped>`.
      attr_reader :plan, :marks, :sheets

      # By mark, the classes that callers passed, as in `{ mark => ["wide"] }`. Nil if there are none.
      attr_reader :passed

      # Whether it may give a mark other than the blank one.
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

      # Its marks, less those that say that what it is writing is slotted into another.
      def own_marks = @marks.reject(&:for_guest?)

      # Its marks, with those of a component's template that has not started yet.
      def known_marks = early?(nil) ? @marks + @plan.template_marks.all : @marks

      # What it writes while the block runs gets these marks too.
      def with_marks(more)
        before = @marks
        @marks = (before + more).uniq(&:attribute)
        @is_styled = true
        yield
      ensure
        @marks = before
        @is_styled = @plan.is_styled || !@passed.nil? || !before.empty?
      end

      # A component's template tells of its `<style scoped>` only as it starts.
      def use(sheet, mark)
        @sheets |= [sheet]
        @marks |= [mark] if mark
      end

      # Whether this code of a component runs before that, and so cannot know all of its marks.
      def early?(file) = @plan.awaits_style && @sheets.empty? && (file.nil? || file.end_with?(".rb"))

      def receive(passed)
        @is_styled = true
        @passed = @passed ? @passed.merge(passed) { |_mark, old, new| old | new } : passed
      end

      # For a block or an argument. `html` itself if all of its elements have their marks, and otherwise a copy.
      def stamp(html, page, is_loose: true)
        html = with_others_blank(html, page) if @others
        Native.stamp(html, @marks, @passed, @stamped, page.key_for(@marks), is_loose)&.html_safe || html
      end

      # For its own output, in a string or in the buffer that it was given.
      def stamp_output(output, buffer, page)
        if output.equal?(buffer) && !@others
          Native.stamp_in_place(output, @marks, @passed, @stamped, page.key_for(@marks))
        elsif (html = Support::Html.string(output))&.html_safe?
          output = stamp(html, page, is_loose: false)
        end
        @passed ? with_passed_in_fragments(output) : output
      end

      # `html` is another page's, and so can have no blank marks. Where it is printed, it is known by its bytes.
      def note_others(html) = (@others ||= Set.new) << html.b

      # Remembers the longest stamped HTML that it was given, so that stamping can skip that. Returns `output`.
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

      # The result of `scoped_css_fragment` comes out of the app's own cache unseen, with no marks
      # for passed classes. It is known by the style of this template's that was stored with it.
      def with_passed_in_fragments(output)
        html = Support::Html.text(output)
        return output unless html && Native.stored_sheets(html).any? { |prefix, _| own_prefix?(prefix) }

        Native.attach(html, @passed)&.html_safe || output
      end

      def own_prefix?(prefix) = @marks.any? { _1.sheet.prefix == prefix }
    end
  end
end
