# frozen_string_literal: true

require_relative "encodings"
require_relative "styles"

module ScopedCss
  # One source, scoped, with what delivery needs. It serves one view, or any number once frozen.
  class ViewSheet
    # `id` tells apart sheets whose prefixes collide. `root_attribute` is nil unless a selector
    # is confined to its template. Ledger describes `log_entry`.
    attr_reader :source, :css, :styles, :prefix, :id, :root_attribute, :log_entry

    # `keyframes` is not a keyword, which `new` would have to put in a hash.
    def initialize(source, keyframes, confine: nil, long_prefix: false)
      # The core refuses it by its size, before anything has read it.
      text = source.bytesize > Native::MAX_SOURCE_BYTES ? "" : Encodings.to_utf8(source)
      css, styles, @prefix, @id, @root_attribute = Native.compile(text, source, keyframes, confine, long_prefix)
      @source = source
      @css = Encodings.restore(css, source.encoding).freeze
      @styles = Styles.from(styles)
      @log_entry = [@prefix, @id, @css].freeze
    end

    def freeze
      @styles.each_value(&:freeze).freeze
      super
    end

    # For a view to keep and change.
    def own_styles = frozen? ? Styles.copy(@styles) : @styles
  end
  private_constant :ViewSheet
end
