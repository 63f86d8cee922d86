# frozen_string_literal: true

module ScopedCss
  module Rendering
    # The marks of one page, from its first template to the end of its layout.
    #
    # A mark that may have to go again carries the page's random key. That proves it to be ours, so
    # that taking it out can never cut a user's text. The app may store or encode a key, and so make
    # it public, which is why no two pages have the same one.
    class Page
      # In place of a writer's marks, for a block's HTML that was put off. Its writer may have no `Writer`.
      # Ruby would make one object of this and any other `[].freeze`.
      OF_BLOCK = Plan::EMPTY.dup.freeze

      # Whether any HTML on the page may have a real mark.
      attr_accessor :has_marks

      def initialize(assembly)
        @assembly = assembly
        @registry = assembly.registry
        @has_marks = false
        @key = @put_off = @held = @marks = @stored = @is_app_styled = nil
      end

      # Whether a styled template may yet run. In an app with no scoped CSS, nothing need be kept for one.
      def may_get_marks
        return true if @registry.has_marks

        @is_app_styled.nil? ? @is_app_styled = @registry.marks? && !@assembly.without_css? : @is_app_styled
      end

      # The name of the attribute that carries the key.
      def key = @key ||= "data-scoped-css-#{Random.urandom(8).unpack1("H*")}"

      def key_in?(html) = !@key.nil? && html.encoding.ascii_compatible? && html.include?(@key)

      # Notes that these marks are on the page, and returns the key to write them with.
      def key_for(marks)
        (@marks ||= {}.compare_by_identity)[marks] = true
        @key || key
      end

      # Stored HTML can have the marks of sheets that this process has not compiled.
      def note_stored(prefixes)
        return if prefixes.empty?

        (@stored ||= Set.new).merge(prefixes)
        @has_marks = true
      end

      # For HTML that has no blank marks, because no styled writer is running. A page with no scoped
      # CSS never needs them. On another page, the HTML may reach a styled template in an instance
      # variable or a builder, so it gets them where it lies before that template starts.
      def put_off(html, marks = Plan::EMPTY) = (@put_off ||= HeldStrings.new).add(html, marks)

      def stamp_put_off = @put_off&.drain { |html, marks| stamp_blank(html, marks) }

      # Gives blank marks to `html` itself, and returns it.
      def stamp_blank(html, marks = Plan::EMPTY)
        Native.stamp_in_place(html, Plan::EMPTY, nil, nil, key)
        hold(html, marks)
      end

      # The app may keep `html`, so it is settled where it lies when the page ends. It then loses the
      # `marks` that it got only by being a block or an argument.
      def hold(html, marks = Plan::EMPTY) = key_in?(html) ? (@held ||= HeldStrings.new).add(html, marks) : html

      # The latest HTML that the app was given and that `writer` did not write, such as what `render` returned.
      def latest_of_others(writer, argument)
        own = [OF_BLOCK, writer.marks, writer.plan.marks]
        latest = [@held, @put_off].compact.flat_map { _1.latest(argument) }
        # A new string with just the bytes of another's is taken to have been written again, as by `tag.hr`.
        latest.reject! { |html, _marks| html == argument } if latest.none? { _1.first.equal?(argument) }
        latest.reject { |_html, marks| marks.is_a?(JointWriter::Marks) || own.any? { _1.equal?(marks) } }.map(&:first)
      end

      # An old object keeps what it holds until a full collection, even once it is garbage itself.
      # So this lets go of all.
      def finish
        @held&.drain { |html, marks| Native.settle_in_place(html, key, marks) }
        @put_off&.clear
      end

      # HTML as it may leave the gem.
      def settle(output)
        return output unless @registry.marks?

        settled = Support::Html.changed(output) { Native.settle(_1, key) }
        @has_marks ? Support::Html.changed(settled) { without_shown_marks(_1) } : settled
      end

      def settle_other_format(output)
        @key ? Support::Html.changed(output) { Native.settle_other_format(_1, key) } : output
      end

      private

      def without_shown_marks(html)
        Native.without_shown_marks(html, key, [*@marks&.keys&.flatten, *stored_marks]) if Native.may_show_html?(html)
      end

      def stored_marks
        @stored&.map { Native::Mark.new("data-#{_1}", @registry.with_prefix(_1)&.classes || [], {}) }
      end
    end
  end
end
