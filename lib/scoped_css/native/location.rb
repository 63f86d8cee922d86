# frozen_string_literal: true

module ScopedCss
  module Native
    # Makes errors that point into a source.
    module Location
      BYTE_ORDER_MARK = "\uFEFF".b

      class << self
        def error(kind, reason, source, offset, path = nil)
          line, column = positions(source, [offset]).first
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

        # The error's message without the path, the line and the column.
        def reason(error) = error.instance_variable_get(:@fault)&.first || error.message

        # The line and column of each of `offsets`, which are in order.
        def positions(source, offsets)
          line = column = 1
          [source.b.start_with?(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.size : 0, *offsets].each_cons(2).map do |from, to|
            passed = source.byteslice(from, [to - from, 0].max).to_s.force_encoding(Encoding::UTF_8).scrub
            *ended, last = passed.split(/\r\n?|\n/, -1)
            [line += ended.size, column = (ended.empty? ? column : 1) + last.to_s.length]
          end
        end

        private

        # Rails finds the line to show in `backtrace_locations`, which only raising there can set.
        def raised_at(error, path, line)
          eval("raise error, cause: nil", binding, path.to_s, line) # rubocop:disable Style/EvalWithLocation
        rescue Error
          error
        end
      end
    end
  end
end
