# frozen_string_literal: true

module ScopedCss
  module Native
    # Makes errors that point into a source.
    module Location
      class << self
        def error(kind, reason, source, offset, path = nil)
          line, column = line_and_column(source, offset)
          error = kind.new("#{"#{path}: " if path}line #{line}, column #{column}: #{reason}.")
          error.instance_variable_set(:@line, line)
          error.instance_variable_set(:@column, column)
          error.instance_variable_set(:@fault, [reason, offset])
          path ? raised_at(error, path, line) : error
        end

        # The same error in the file that its source was taken from. The block maps the offset.
        def move(error, file, path)
          reason, offset = error.instance_variable_get(:@fault)
          error(error.class, reason, file, yield(offset), path)
        end

        private

        # Rails finds the line to show in `backtrace_locations`, which only raising there can set.
        def raised_at(error, path, line)
          eval("raise error, cause: nil", binding, path.to_s, line) # rubocop:disable Style/EvalWithLocation
        rescue Error
          error
        end

        def line_and_column(source, offset)
          before = source.byteslice(0, offset).force_encoding(Encoding::UTF_8).scrub.gsub(/\r\n?/, "\n")
          [before.count("\n") + 1, before.rpartition("\n").last.delete_prefix("\uFEFF").length + 1]
        end
      end
    end
  end
end
