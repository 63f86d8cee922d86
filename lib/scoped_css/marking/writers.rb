# frozen_string_literal: true

require_relative "arguments"
require_relative "cleaning"
require_relative "components"
require_relative "plan"
require_relative "put_off"
require_relative "writer"

module ScopedCss
  # Which template owns an element. When HTML leaves the code that wrote it, each start tag that has
  # no mark yet is stamped with that writer's. A writer with no CSS gives a blank mark, and blank
  # marks are taken out before the HTML leaves the gem. HTML leaves its writer at the end of a
  # template, at the end of a block, and as an argument.
  module Marking
    # The writers of one page, and which of them is running.
    class Writers
      CURRENT = :scoped_css_writers

      class << self
        def current = Thread.current[CURRENT]

        # With nil, the block renders something that is no part of the current page, such as a mail.
        def as_current(writers)
          outer = Thread.current[CURRENT]
          Thread.current[CURRENT] = writers
          yield
        ensure
          Thread.current[CURRENT] = outer
        end
      end

      # `writer` is the one that is running, or nil. `is_stamping` says that it, or one that called it, is styled.
      attr_reader :view, :writer, :is_stamping

      # Whether any HTML on the page may have a real mark.
      attr_reader :has_marks

      # A view that `is_lasting` is not a request's, and must not hold on to what it has rendered.
      def initialize(view, is_lasting:)
        @view = view
        @is_lasting = is_lasting
        @writer = @block_writers = @components = @stored_prefixes = nil
        @is_stamping = @has_marks = false
        @by_file = {}
        @put_off = PutOff.new
      end

      # The block runs a template or a component. Returns its output, stamped.
      def write(writer, buffer = nil, &)
        return write_outermost(writer, buffer, &) unless Thread.current[CURRENT]

        writer.plan.code_files.each { @by_file[_1] = writer }
        finish(writer, as(writer, &), buffer)
      end

      # Runs the block as that writer's code.
      def as(writer)
        outer = @writer
        was_stamping = @is_stamping
        @writer = writer
        start_stamping if !was_stamping && writer.styled?
        yield
      ensure
        @writer = outer
        @is_stamping = was_stamping
      end

      # Runs the block with no writer, as when a streamed layout waits for its view.
      def aside
        outer = [@writer, @is_stamping]
        @writer = nil
        @is_stamping = false
        yield
      ensure
        @writer, was_stamping = outer
        was_stamping ? start_stamping : @is_stamping = false
      end

      def start_stamping
        @is_stamping = @has_marks = true
        @put_off.stamp
      end

      # The block given here captures `block`. Returns the HTML, stamped by the writer of `block`.
      def capture(block, &)
        return leaving(yield) unless @has_marks

        file, = block.source_location
        writer = writer_of(block, file)
        html = writer.equal?(@writer) ? yield : as(writer, &)
        writer.early?(file) && writer.equal?(@writer) ? html : leaving(html, writer)
      end

      # A block belongs to the template that it is written in. One from a helper's or a library's
      # file belongs to whoever handed it over, and otherwise to the writer that is running.
      def writer_of(block, file = block.source_location&.first)
        return Writer.new(Plan::NONE) unless @writer

        @block_writers&.[](block) || (@writer.plan.code_files.include?(file) ? @writer : @by_file[file] || @writer)
      end

      # Says whose `block` is, before another writer gets it.
      def hand_over(block, writer = writer_of(block)) = (@block_writers ||= {}.compare_by_identity)[block] = writer

      # The same, for the length of a call.
      def handing_over(block, writer = nil)
        return yield if block.nil? || @block_writers&.key?(block)

        begin
          hand_over(block, writer || writer_of(block))
          yield
        ensure
          @block_writers&.delete(block)
        end
      end

      # What another writer gets in place of `value`, if that is HTML.
      def leaving(value, writer = @writer)
        return value unless value.is_a?(String) && value.html_safe?
        return writer.stamp(value).tap { @writer&.skip(_1) } if @is_stamping || writer.styled?

        Mark.in_use? && Native.start_tag?(value) ? @put_off.add(value.dup) : value
      end

      # Gives `writer` the classes that the running one passes in `values`. Returns the values, with their HTML stamped.
      def receive(writer, values)
        return values unless @writer && (@is_stamping || writer.styled?)

        arguments = Arguments.read(values, @writer) or return values
        arguments.passed(all: Delivery::Ledger.current&.storing?)&.then { writer.receive(_1) }
        arguments.with_html { |html| @writer.stamp(html) }
      end

      # For what `render` returns, which has no blank marks yet unless `is_stamping`. Only a string
      # that `is_fresh` can get them later where it lies, since the app may share another.
      def rendered(html, is_fresh:)
        return html if @is_stamping || @writer.nil? || !Mark.in_use? || !html.is_a?(String) || !html.html_safe?

        @put_off.add(is_fresh ? html : html.dup)
      end

      def stamp_blank(html) = Native.stamp_in_place(html, Plan::EMPTY, nil, nil)

      def components = @components ||= Components.new(self)

      # For HTML from a cache or from another view, in which no element is the running writer's.
      def foreign(html) = @writer ? leaving(html, Writer.new(Plan::NONE)) : html

      # Notes the prefixes of sheets that came in stored HTML.
      def note_stored(prefixes)
        (@stored_prefixes ||= Set.new).merge(prefixes)
        @has_marks = true unless prefixes.empty?
      end

      # `output` as it may leave the gem.
      def cleaned(output, is_html: true)
        return output unless Mark.in_use?

        output = Cleaning.without_marks_in_text(output, @stored_prefixes || []) if is_html && @has_marks
        Cleaning.without_blank_marks(output)
      end

      private

      # In another fiber a writer of this page may still be running.
      def write_outermost(writer, buffer, &)
        Writers.as_current(self) { write(writer, buffer, &) }
      ensure
        release if @is_lasting && !@writer
      end

      def release
        @put_off.clear
        @by_file.clear
        @block_writers = @components = nil
      end

      # Output that goes into JSON or a PDF has left the gem, as has that of the outermost template.
      def finish(writer, output, buffer)
        role = writer.plan.role
        is_leaving = !@is_stamping && @writer&.plan&.role.nil?
        output = writer.stamp_output(output, buffer) if role && (@is_stamping || writer.styled?)
        output = Cleaning.with_values(output) if role == :image && @has_marks
        return cleaned(output, is_html: !role.nil?) if is_leaving

        @writer.skip(output) if @is_stamping && role
        output
      end
    end
  end
end
