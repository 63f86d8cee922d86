# frozen_string_literal: true

require_relative "encodings"
require_relative "styles"

module ScopedCss
  # One source, scoped. Frozen throughout. `ScopedCss.compile` makes one.
  class Sheet
    private_class_method :new

    # The source with its names prefixed, the map from class to prefixed class, and the prefix.
    attr_reader :css, :styles, :prefix

    def initialize(source, keyframes:, confine: nil, long_prefix: false)
      # The core refuses it by its size, before anything has read it.
      text = source.bytesize > Native::MAX_SOURCE_BYTES ? "" : Encodings.to_utf8(source)
      css, styles, @prefix, @id, root_attribute = Native.compile(text, source, keyframes, confine, long_prefix)
      @css = Encodings.restore(css, source.encoding).freeze
      @styles = Styles.from(styles).freeze
      @root_attribute = root_attribute.freeze
      @log_entry = [@prefix, @id, @css].freeze
      freeze
    end
  end

  # A sheet as the rest of the gem sees it, with what delivery needs.
  class ViewSheet < Sheet
    public_class_method :new

    # `id` tells apart sheets whose prefixes collide. `root_attribute` is nil unless a selector
    # is confined to its template. Ledger describes `log_entry`.
    attr_reader :id, :root_attribute, :log_entry
  end
  private_constant :ViewSheet
end
