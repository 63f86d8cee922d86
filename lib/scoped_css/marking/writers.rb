# frozen_string_literal: true

module ScopedCss
  module Marking
    # The writers of one page, and which of them is running.
    #
    # When HTML leaves the code that wrote it, each start tag that has no mark yet is stamped with
    # that writer's. HTML leaves at the end of a template (`write`), at the end of a block (`capture`)
    # and as an argument (`receive`). A writer with no CSS gives a blank mark, and the `Page` takes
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
      attr_reader :view, :writer, :is_stamping, :blocks, :page

      def initialize(view, registry)
        @view = view
        @registry = registry
        @writer = @turns = nil
        @is_stamping = false
        @open_renders = 0
        start_page
      end

      # Whether a writer is running in an app that has attribute scoping.
      def at_work? = !@writer.nil? && @registry.marks?

      def components = @components ||= Components.new(self)

      def turns = @turns ||= Turns.new(self)

      # What the block renders is one page, such as a view and its layout, unless it is part of one already.
      def as_one_page
        @open_renders += 1
        yield
      ensure
        finish_page if (@open_renders -= 1).zero?
      end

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
        return values unless @writer && (@is_stamping || writer.styled?) && writer.plan.role

        arguments = Arguments.read(values, @writer, @large_containers) or return values
        arguments.passed(all: RenderLog.current&.storing?)&.then { writer.receive(_1) }
        arguments.with_html { |html| stamp(html) }
      end

      # A block's or an argument's HTML with the marks of its writer.
      def stamp(html, writer = @writer) = @page.hold(writer.stamp(html, @page), writer.marks)

      # What others get in place of `value`, if that is HTML that leaves `writer`.
      def leaving(value, writer = @writer)
        return value unless value.is_a?(String) && value.html_safe?
        return stamp(value, writer).tap { @writer&.skip(_1) } if @is_stamping || writer.styled?

        @registry.marks? && Native.start_tag?(value) ? @page.put_off(value.dup) : value
      end

      # For what `render` returns, which has no blank marks yet unless `is_stamping`. Only a string
      # that `is_fresh` can get them later where it lies, since the app may share another.
      def rendered(html, is_fresh:)
        return html unless html.is_a?(String) && at_work? && html.html_safe?
        return @page.hold(html) if @is_stamping || (@last_finished && html == @last_finished)

        @page.put_off(is_fresh ? html : html.dup)
      end

      # For HTML from a cache or from another view, in which no element is the running writer's.
      def foreign(html) = @writer ? leaving(html, Writer.new(Plan::NONE)) : html

      # Runs the block as that writer's code. Nil is for a block that is no writer's, as when a
      # streamed layout waits for its view. Nothing is stamped there, nor in a format such as JSON.
      def as(writer)
        outer = @writer
        was_stamping = @is_stamping
        @writer = writer
        writer&.plan&.role ? (start_stamping if !was_stamping && writer.styled?) : @is_stamping = false
        yield
      ensure
        @writer = outer
        was_stamping && !@is_stamping ? start_stamping : @is_stamping = was_stamping
      end

      private

      def start_stamping
        @is_stamping = @page.has_marks = true
        @page.stamp_put_off
      end

      def write_outermost(writer, buffer, &block)
        as_one_page { Writers.as_current(self) { write(writer, buffer, &block) } }
      end

      def start_page
        @page = Page.new(@registry)
        @blocks = Blocks.new(@registry)
        @large_containers = LargeContainers.new
        @components = @last_finished = nil
      end

      def finish_page
        @page.finish
        start_page
      end

      def finish(writer, output, buffer)
        plan = writer.plan
        output = plan.role ? finish_html(writer, output, buffer) : @page.settle_other_format(output)
        output = Support::Xml.well_formed(output, @registry) if plan.is_xml
        # Neither a styled template's output nor another format needs blank marks later.
        @last_finished = Support::Html.text(output) if !@is_stamping && (writer.styled? || !plan.role)
        output
      end

      def finish_html(writer, output, buffer)
        if @is_stamping || writer.styled?
          output = writer.stamp_output(output, buffer, @page)
          @writer.skip(output) if @is_stamping
          @page.hold(output) if output.is_a?(String)
        end
        # Output that goes into JSON or a PDF has left the gem, as has that of the outermost template.
        @is_stamping || @writer&.plan&.role ? output : @page.settle(output)
      end
    end
  end
end
