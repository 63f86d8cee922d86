# frozen_string_literal: true

module ScopedCss
  # One source, scoped. Frozen throughout. `ScopedCss.compile` makes one.
  class Sheet
    private_class_method :new

    # The source with its names prefixed, the map from class to prefixed class, and the prefix.
    attr_reader :css, :styles, :prefix

    def initialize(source, keyframes:)
      sheet = Compile::Sheet.new(source, keyframes:, frozen: true)
      @css = sheet.css
      @styles = sheet.styles
      @prefix = sheet.prefix
      freeze
    end
  end
end
