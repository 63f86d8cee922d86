# frozen_string_literal: true

module ScopedCss
  # The result of `ScopedCss.compile`: one source's scoped CSS. The sheet and all of its values are frozen.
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
