# frozen_string_literal: true

module ScopedCss
  module Rendering
    # All that the gem knows while a view renders: who is writing, and which sheets have been used.
    # It only stamps and logs. `Delivery` decides what becomes of the CSS.
    #
    # When HTML leaves the code that wrote it, each start tag that has no mark yet is stamped with
    # that writer's. HTML leaves at the end of a template (`write`), at the end of a block (`capture`)
    # and as an argument (`receive`). A writer with no CSS gives a blank mark, and the `Page` takes
    # those out before the HTML leaves the gem.
    class Render # rubocop:disable Metrics/ClassLength -- these few steps call one another on every request
      CURRENT = Support::Memo::RENDER

      class << self
        # The render of the action, the `render_to_string` or the mail that this fiber is working on, or nil.
        def current = Thread.current[CURRENT]

        # The current render if a template is running, and otherwise nil.
        def running = (render = Thread.current[CURRENT]) && (render if render.is_running)

        # A view that renders inside another's template is part of that page.
        def of(view) = (render = Thread.current[CURRENT]) && render.is_running ? render : own(view)

        def own(view) = view.instance_variable_get(:@_scoped_css) || new(Assembly.current).attach(view)
      end

      # `writer` is the running writer, or nil. `is_stamping` is true if that writer or one of its callers is styled.
      attr_reader :assembly, :view, :log, :memo, :sheets, :page, :blocks, :writer, :is_stamping, :is_running

      # Set once the view renders a component that has an output buffer of its own.
      attr_accessor :split_buffers

      # The views of one response share their `log` and their `memo`.
      def initialize(assembly, log = RenderLog.unread, memo = {})
        @assembly = assembly
        @registry = assembly.registry
        @log = log
        @memo = memo
        @sheets = UsedSheets.new(self)
        @view = @writer = @turns = nil
        @is_stamping = @is_running = @split_buffers = false
        # The number of `as_one_page` calls that are running. The page ends with the outermost one.
        @depth = 0
        start_page
      end

      # A component holds its render, and would otherwise show all of the app's CSS in an error.
      def inspect = "#<#{self.class}>"

      # A render for another view of the same response.
      def sibling = Render.new(@assembly, @log, @memo)

      def attach(view) = (@view = view).instance_variable_set(:@_scoped_css, self)

      # Whether a writer is running in an app that has attribute scoping.
      def at_work? = !@writer.nil? && @registry.marks?

      def components = @components ||= Components.new(self)

      def turns = @turns ||= Turns.new(self)

      def guests = @guests ||= Guests.new(self)

      def as_current
        outer = Thread.current[CURRENT]
        Thread.current[CURRENT] = self
        yield
      ensure
        Thread.current[CURRENT] = outer
      end

      # Treats all that the block renders as one page, such as a view and its layout. A nested call joins the outer
      # page.
      def as_one_page(&)
        @depth += 1
        @is_running = true
        equal?(Thread.current[CURRENT]) ? yield : as_current(&)
      ensure
        finish_page if (@depth -= 1).zero?
      end

      # The block runs a template or a component. Returns its output, stamped and with any CSS that is due there.
      def write(writer, buffer = nil, &block) = stamping(writer, buffer) { @sheets.around(writer, buffer, &block) }

      # Like `write`, but logs no sheets. It is for a writer that has none, or whose sheets are logged elsewhere.
      def stamping(writer, buffer = nil, &block)
        is_entered = @is_running && equal?(Thread.current[CURRENT])
        return as_one_page { stamping(writer, buffer, &block) } unless is_entered

        @blocks.note_files(writer)
        output = writer.guests ? guests.around(writer) { as(writer, &block) } : as(writer, &block)
        output = writer.plan.is_markup ? finish_html(writer, output, buffer) : finish_other_format(output)
        writer.plan.is_xml ? Support::Xml.well_formed(output, @registry) : output
      end

      # The block given here captures `block`. Returns the HTML, stamped by the writer of `block`.
      def capture(block, &)
        writer = @blocks.writer_of(block, @writer)
        return leaving(as(writer, &), writer) unless writer.equal?(@writer)

        writer.plan.awaits_style && writer.early?(block.source_location&.first) ? yield : leaving(yield)
      end

      # Gives `writer` the classes that the running one passes in `values`. Returns the values, with their HTML stamped.
      def receive(writer, values)
        return values unless @writer && (@is_stamping || writer.is_styled) && writer.plan.is_markup
        return guests.receive(writer, values) if writer.guests

        arguments = Arguments.read(values, @writer, @large_containers) or return values
        arguments.passed(all: @log.storing?)&.then { writer.receive(_1) }
        arguments.with_html { |html| stamp(html) }
      end

      # Whether `values` may hold classes or HTML, which `receive` would have to handle.
      def hands_over?(values) = Arguments.any?(values, @writer, @large_containers)

      # Returns the HTML of a block or an argument, with the marks of `writer` on its unmarked elements.
      def stamp(html, writer = @writer) = @page.hold(writer.stamp(html, @page), writer.marks)

      # Returns `value` stamped, if it is HTML that `writer` hands to other code. Any other value is returned unchanged.
      def leaving(value, writer = @writer)
        return value unless value.is_a?(String) && value.html_safe?
        return (@writer || writer).skip(stamp(value, writer)) if @is_stamping || writer.is_styled

        @page.may_get_marks && Native.start_tag?(value) ? @page.put_off(value.dup, Page::OF_BLOCK) : value
      end

      # Takes the result of a `render` call, which has no blank marks yet unless `is_stamping`. They may be added in
      # place later, so the string is copied unless it `is_fresh`, meaning that the app has no other reference to it.
      def rendered(html, is_fresh:)
        return html unless @writer && html.is_a?(String)
        return stamped(html) if @is_stamping
        return @page.hold(html) if @last_finished && html == @last_finished
        return html unless @page.may_get_marks && html.html_safe?

        @page.put_off(is_fresh ? html : html.dup)
      end

      # Gives blank marks to HTML from a cache or from another view, so that the running writer does not claim it.
      def foreign(html) = @writer ? leaving(html, Writer.new(Plan::NONE)) : html

      # Runs the block with `writer` as the running writer. Nothing is stamped in a format such as JSON.
      def as(writer)
        outer = @writer
        was_stamping = @is_stamping
        @writer = writer
        writer.plan.is_markup ? (start_stamping if !was_stamping && writer.is_styled) : @is_stamping = false
        yield
      ensure
        @writer = outer
        was_stamping && !@is_stamping ? start_stamping : @is_stamping = was_stamping
      end

      # Runs the block with no running writer, as when a streamed layout waits for its view.
      def outside_writers
        as(Writer.new(Plan::OTHER_FORMAT)) do
          @writer = nil
          yield
        end
      end

      private

      # A partial in a format such as JSON has no elements, whatever its strings hold.
      def stamped(html) = @page.hold(@writer.guests && html != @last_other ? guests.child(html) : html)

      def start_stamping
        @is_stamping = @page.has_marks = true
        @page.stamp_put_off
      end

      def start_page
        @page = Page.new(@assembly)
        @blocks = Blocks.new(@registry)
        @large_containers = LargeContainers.new
        @components = @guests = @last_finished = @last_other = nil
      end

      # A view outside a request may live for ever, and must not hold on to what it has rendered.
      def finish_page
        @is_running = false
        @page.finish
        @memo = {} unless @log.is_read
        start_page
      end

      def finish_html(writer, output, buffer)
        if @is_stamping || writer.is_styled
          output = writer.stamp_output(output, buffer, @page)
          @page.hold(output) if output.is_a?(String)
          return @writer.skip(output) if @is_stamping
        end
        # Output that goes into JSON or a PDF has left the gem, as has that of the outermost template.
        output = @page.settle(output) unless @writer&.plan&.is_markup
        @last_finished = Support::Html.text(output) if writer.is_styled
        output
      end

      # `rendered` need not give this output blank marks later, since it is not HTML.
      def finish_other_format(output)
        output = @page.settle_other_format(output)
        @last_finished = @last_other = Support::Html.text(output)
        output
      end
    end
  end
end
