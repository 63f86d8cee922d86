# frozen_string_literal: true

module ScopedCss
  # All that the gem knows while one view renders: who is writing, which sheets have been used, and
  # whose CSS is still to be printed. Components share their view's. It decides nothing about delivery.
  class Render
    def self.of(view) = view.instance_variable_get(:@_scoped_css) || attach(view, Marking::RenderLog.new(nil))

    def self.attach(view, log) = view.instance_variable_set(:@_scoped_css, new(Assembly.current, view, log))

    # `log` is shared by the views of one response.
    attr_reader :assembly, :view, :log, :pending

    # The role of the template that is running, :silent if that prints no CSS, or nil if there is none.
    attr_reader :role

    # How many of the pending sheets were used before that template began, and are not its to print.
    attr_reader :earlier

    # Set once the view renders a component that has an output buffer of its own.
    attr_accessor :split_buffers

    def initialize(assembly, view, log)
      @assembly = assembly
      @view = view
      @log = log
      @pending = PendingCss.new(log)
      @writers = Marking::Writers.new(view, assembly.registry)
      @role = @used = @helper_sheets = nil
      @earlier = 0
      @split_buffers = false
    end

    # A component holds its render, and would otherwise show all of the app's CSS in an error.
    def inspect = "#<#{self.class}>"

    # A view that renders inside another's template is part of that page.
    def writers = Marking::Writers.current || @writers

    def helper_sheets = @helper_sheets ||= Prefixing::HelperSheets.new(@log, @assembly.helper_cache, @assembly.prefixes)

    # A partial with no CSS, inside a template that is not being stamped, needs no writer of its own.
    def can_skip?(plan) = plan.is_plain && @role && @role != :silent && !writers.is_stamping

    # The block runs the writer's template. Returns its output, stamped and with any CSS that is due there.
    def write(writer, buffer = nil, &block) = writers.write(writer, buffer) { run(writer, buffer, &block) }

    # The same without stamping.
    def run(writer, buffer, role = writer.plan.role, &)
      outer = @role
      outer_earlier = @earlier
      @role = role || :silent
      @earlier = outer.nil? || outer == :silent ? 0 : @pending.size
      output = with_sheets(writer, &)
      role && @pending.size > @earlier ? Printing.new(self, outer).after_template(output, buffer) : output
    ensure
      @role = outer
      @earlier = outer_earlier
    end

    # Logs the writer's sheets around what the block renders. Each encloses the one that it must follow: shared
    # files come first, then the `<style scoped>`, then the files beside it, a subclass's after its parent's.
    def with_sheets(writer, &)
      files = writer.plan.css_files or return inside_style(writer, &)
      inside_files(files.sheets) { inside_style(writer) { inside_files(files.shared_sheets, &) } }
    end

    # For the sheet of a `<style scoped>` or a CSS file.
    def use(sheet)
      return @log.omitted(sheet) if (@used ||= {}.compare_by_identity)[sheet.id]

      @log.needs_pass = @used[sheet.id] = true
      @log.printed(sheet)
      @pending << sheet
    end

    # The block renders HTML to be stored, which must bring its own CSS. What it uses is then
    # forgotten, so that the rest of the page is the same on a cache hit as on a miss.
    def storing(&block)
      outer = [@used, @helper_sheets, @pending, @log.storing_render]
      @used = @helper_sheets = nil
      @pending = PendingCss.new(@log)
      @log.storing_render = self
      @log.separately(storing: true, &block)
    ensure
      @used, @helper_sheets, @pending, @log.storing_render = outer
    end

    # Between the rows of a cached collection, each of which is stored by itself.
    def start_next_row
      @used = @helper_sheets = nil
      @log.clear
    end

    private

    def inside_style(writer)
      @log.enter
      yield.tap { writer.sheets.each { use(_1) } }
    ensure
      @log.leave
    end

    def inside_files(sheets, count = sheets.size, &)
      return yield if count.zero?

      @log.nest do
        output = inside_files(sheets, count - 1, &)
        # A component that did not render needs no CSS.
        use(sheets[count - 1]) if @role != :component || Printing.new(self).markup?(output)
        output
      end
    end
  end
end
