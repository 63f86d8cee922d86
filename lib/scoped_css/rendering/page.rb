# frozen_string_literal: true

module ScopedCss
  module Rendering
    # The marks of one page, from its first template to the end of its layout.
    #
    # A mark that may have to be removed again carries the page's random key. The key proves that the gem wrote the
    # mark, so removing the mark can never cut a user's text. The app may store or encode a key, and so make it public,
    # which is why each page has a new one.
    class Page
      # Stands for the marks of a block's HTML in `put_off`, since the block's template may have no `Writer`. It is
      # compared by identity, and `dup` keeps Ruby from sharing it with every other `[].freeze`.
      OF_BLOCK = Plan::EMPTY.dup.freeze

      # Whether any HTML on the page may have a real mark.
      attr_accessor :has_marks

      def initialize(assembly)
        @assembly = assembly
        @registry = assembly.registry
        @has_marks = false
        @key = @put_off = @held = @marks = @stored = @is_app_styled = nil
      end

      # Whether a template with scoped CSS may still run. In an app that has none, `put_off` need not keep any HTML.
      def may_get_marks
        return true if @registry.has_marks

        @is_app_styled.nil? ? @is_app_styled = @registry.marks? && !@assembly.without_css? : @is_app_styled
      end

      # The name of the attribute that carries the key.
      def key = @key ||= "data-scoped-css-#{Random.urandom(8).unpack1("H*")}"

      def key_in?(html) = !@key.nil? && Native.key_in?(html, @key)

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

      # Keeps HTML that got no blank marks because no styled writer was running. A page with no scoped CSS never needs
      # them. On another page, the HTML may reach a styled template through an instance variable or a builder, so
      # `stamp_put_off` adds the blank marks in place before that template starts.
      def put_off(html, marks = Plan::EMPTY) = (@put_off ||= HeldStrings.new).add(html, marks)

      def stamp_put_off = @put_off&.drain { |html, marks| stamp_blank(html, marks) }

      # Gives blank marks to `html` itself, and returns it.
      def stamp_blank(html, marks = Plan::EMPTY)
        Native.stamp_in_place(html, Plan::EMPTY, nil, nil, key)
        hold(html, marks)
      end

      # Returns `html`, and has the key removed from it in place when the page ends, since the app may keep the string.
      # It then also loses `marks`, which it got only by being a block or an argument.
      def hold(html, marks = Plan::EMPTY) = key_in?(html) ? (@held ||= HeldStrings.new).add(html, marks) : html

      # The latest HTML that the app was given and that `writer` did not write, such as what `render` returned.
      def latest_of_others(writer, argument)
        own = [OF_BLOCK, writer.marks, writer.plan.marks]
        latest = [@held, @put_off].compact.flat_map { _1.latest(argument) }
        # A new string that only equals another writer's HTML counts as written anew, as two calls of `tag.hr` are.
        latest.reject! { |html, _marks| html == argument } if latest.none? { _1.first.equal?(argument) }
        latest.reject { |_html, marks| marks.is_a?(JointWriter::Marks) || own.any? { _1.equal?(marks) } }.map(&:first)
      end

      # Settles the held strings and lets go of all of them. An object in Ruby's old generation would otherwise keep
      # them alive until a full garbage collection.
      def finish
        @held&.drain { |html, marks| Native.settle_in_place(html, key, marks) }
        @put_off&.clear
      end

      # Returns `output` as it may leave the gem: without the key, the blank marks, and marks that would show as text.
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
