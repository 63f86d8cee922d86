# frozen_string_literal: true

module ScopedCss
  module Marking
    # The writers of one page, and which of them is running.
    #
    # When HTML leaves the code that wrote it, each start tag that has no mark yet is stamped with
    # that writer's. HTML leaves at the end of a template (`write`), at the end of a block (`capture`)
    # and as an argument (`receive`). A writer with no CSS gives a blank mark, and `Cleaning` takes
    # those out before the HTML leaves the gem.
    class Writers
      CURRENT = :scoped_css_writers

      def self.current = Thread.current[CURRENT]

      # With nil, the block renders something that is no part of the current page, such as a mail.
      def self.as_current(writers)
        outer = Thread.current[CURRENT]
        Thread.current[CURRENT] = writers
        yield
      ensure
        Thread.current[CURRENT] = outer
      end

      # `writer` is the one that is running, or nil. `is_stamping` says that it, or one that called it, is styled.
      attr_reader :view, :writer, :is_stamping, :blocks, :cleaning

      # A view that `is_lasting` is not a request's, and must not hold on to what it has rendered.
      def initialize(view, registry, is_lasting:)
        @view = view
        @registry = registry
        @is_lasting = is_lasting
        @writer = @turns = nil
        @is_stamping = false
        @cleaning = Cleaning.new(registry)
        start_afresh
      end

      # Whether a writer is running in an app that has attribute scoping.
      def at_work? = !@writer.nil? && @registry.marks?

      def components = @components ||= Components.new(self)

      def turns = @turns ||= Turns.new(self)

      # The block runs a template or a component. Returns its output, stamped.
      def write(writer, buffer = nil, &)
        return write_outermost(writer, buffer, &) unless Thread.current[CURRENT]

        @blocks.note_files(writer)
        finish(writer, as(writer, &), buffer)
      end

      # The block given here captures `block`. Returns the HTML, stamped by the writer of `block`.
      def capture(block, &)
        file, = block.source_location
        writer = @blocks.writer_of(block, @writer, file)
        return leaving(as(writer, &), writer) unless writer.equal?(@writer)

        writer.early?(file) ? yield : leaving(yield)
      end

      # Gives `writer` the classes that the running one passes in `values`. Returns the values, with their HTML stamped.
      def receive(writer, values)
        return values unless @writer && (@is_stamping || writer.styled?)

        arguments = Arguments.read(values, @writer, @large_containers) or return values
        arguments.passed(all: RenderLog.current&.storing?)&.then { writer.receive(_1) }
        arguments.with_html { |html| @writer.stamp(html) }
      end

      # What others get in place of `value`, if that is HTML that leaves `writer`.
      def leaving(value, writer = @writer)
        return value unless value.is_a?(String) && value.html_safe?
        return writer.stamp(value).tap { @writer&.skip(_1) } if @is_stamping || writer.styled?

        @registry.marks? && Native.start_tag?(value) ? @put_off.add(value.dup) : value
      end

      # For what `render` returns, which has no blank marks yet unless `is_stamping`. Only a string
      # that `is_fresh` can get them later where it lies, since the app may share another.
      def rendered(html, is_fresh:)
        return html if @is_stamping || !html.is_a?(String) || !at_work? || !html.html_safe?
        # What a styled template returns has all of its marks.
        return html if html == @last_stamped

        @put_off.add(is_fresh ? html : html.dup)
      end

      # For HTML from a cache or from another view, in which no element is the running writer's.
      def foreign(html) = @writer ? leaving(html, Writer.new(Plan::NONE)) : html

      # Runs the block as that writer's code. Nil is for a block that is no writer's, as when a
      # streamed layout waits for its view.
      def as(writer)
        outer = @writer
        was_stamping = @is_stamping
        @writer = writer
        writer ? (start_stamping if !was_stamping && writer.styled?) : @is_stamping = false
        yield
      ensure
        @writer = outer
        was_stamping && !writer ? start_stamping : @is_stamping = was_stamping
      end

      private

      def start_stamping
        @is_stamping = @cleaning.has_marks = true
        @put_off.stamp
      end

      # In another fiber a writer of this page may still be running.
      def write_outermost(writer, buffer, &)
        Writers.as_current(self) { write(writer, buffer, &) }
      ensure
        start_afresh if @is_lasting && !@writer
      end

      def start_afresh
        @put_off = PutOff.new
        @blocks = Blocks.new(@registry)
        @large_containers = LargeContainers.new
        @components = @last_stamped = nil
      end

      def finish(writer, output, buffer)
        role = writer.plan.role
        output = stamped(writer, output, buffer) if role
        # Output that goes into JSON or a PDF has left the gem, as has that of the outermost template.
        @is_stamping || @writer&.plan&.role ? output : @cleaning.call(output, is_html: !role.nil?)
      end

      def stamped(writer, output, buffer)
        if @is_stamping || writer.styled?
          output = writer.stamp_output(output, buffer)
          @is_stamping ? @writer.skip(output) : @last_stamped = Support::Html.text(output)
        end
        writer.plan.role == :image ? Support::Html.changed(output) { Native.with_values(_1) } : output
      end
    end
  end
end
