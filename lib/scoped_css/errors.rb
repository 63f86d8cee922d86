# frozen_string_literal: true

module ScopedCss
  # Every error of this gem. One that points into a source has a `line` and a `column`, from 1.
  class Error < StandardError
    attr_reader :line, :column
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

  # The `transform` setting's tool is missing, hangs or refuses some CSS.
  class TransformError < Error; end

  # A setting is unknown, or its value is.
  class ConfigurationError < Error; end
end
