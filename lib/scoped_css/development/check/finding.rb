# frozen_string_literal: true

module ScopedCss
  module Check
    # One mistake. Its line and column count from 1. A `warning` fails only a strict check.
    Finding = Struct.new(:path, :line, :column, :message, :warning) do
      # Each item of `found` has an `offset` in `text`, a `message` and a `warning` flag.
      def self.all_in(source, text, found)
        return [] if found.empty?

        path = path_of(source)
        sorted = found.sort_by { _1[:offset] }
        sorted.zip(Native::Location.positions(text, sorted.map { _1[:offset] })).map do |one, position|
          new(path, *source.place(*position), "#{one[:message].chomp(".")}.", one[:warning])
        end
      end

      def self.of_error(source, error)
        reason = Native::Location.reason(error).delete_prefix("#{source.file}: ")
        at(source, error.line || 1, error.column || 1, reason)
      end

      def self.at(source, line, column, message, warning: false)
        new(path_of(source), *source.place(line, column), "#{message.chomp(".")}.", warning)
      end

      def self.path_of(source)
        source.file.delete_prefix("#{Support::Environment.application.root}/").force_encoding(Encoding::UTF_8).scrub
      end
      private_class_method :path_of

      def order = [path, line, column, message]

      def to_s = "#{path}:#{line}:#{column}: #{message.tr("\r\n", "  ")}"

      # https://docs.github.com/actions/reference/workflow-commands-for-github-actions
      def annotation(level, folder)
        escape = ->(text, special) { text.gsub(special) { format("%%%02X", _1.ord) } }
        file = escape.call(folder.join(path).to_s, /[%\r\n:,]/)
        "::#{level} file=#{file},line=#{line},col=#{column},title=scoped_css::#{escape.call(message, /[%\r\n]/)}"
      end
    end
  end
end
