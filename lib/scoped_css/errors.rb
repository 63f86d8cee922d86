# frozen_string_literal: true

module ScopedCss
  # Every error of this gem. One that points into a source has a `line` and a `column`, from 1.
  class Error < StandardError
    attr_reader :line, :column

    # @api private
    attr_reader :reason, :offset

    # @api private
    def self.at(reason, source, offset, path = nil)
      before = source.byteslice(0, offset).force_encoding(Encoding::UTF_8).scrub.gsub(/\r\n?/, "\n")
      line = before.count("\n") + 1
      column = before.rpartition("\n").last.delete_prefix("\uFEFF").length + 1
      error = new("#{"#{path}: " if path}line #{line}, column #{column}: #{reason}.")
      # Rails finds a template's line in the backtrace.
      error.set_backtrace(["#{path}:#{line}:in `scoped_css'", *caller]) if path
      error.__send__(:locate, reason, offset, line, column)
    end

    private

    def locate(reason, offset, line, column)
      @reason = reason
      @offset = offset
      @line = line
      @column = column
      self
    end
  end

  # `composes` or `:global` is misused, or a rule could never apply.
  class CssError < Error; end

  # Bytes are not valid in their encoding.
  class EncodingError < Error; end

  # Input is too large or too deep.
  class LimitError < Error; end

  # A name cannot be an HTML attribute's.
  class AttributeError < Error; end

  # A template with `<style scoped>` cannot be rewritten.
  class TemplateError < Error; end

  # `styles` lacks a name, under `missing_class = :raise`.
  class MissingClassError < Error; end

  # A setting is unknown, or its value is.
  class ConfigurationError < Error; end
end
