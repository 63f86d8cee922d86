# frozen_string_literal: true

module ScopedCss
  module Native
    # Converts text to UTF-8, which is all the core reads, and back.
    module Encodings
      # Ruby gives these encodings to bytes that it knows nothing about.
      UNLABELLED = [Encoding::BINARY, Encoding::US_ASCII].freeze

      class << self
        def to_utf8(text)
          return text if text.encoding == Encoding::UTF_8 && text.valid_encoding?

          labelled = UNLABELLED.include?(text.encoding) ? String.new(text, encoding: Encoding::UTF_8) : text
          refuse_invalid(labelled) unless labelled.valid_encoding?
          labelled.encoding == Encoding::UTF_8 ? labelled : labelled.encode(Encoding::UTF_8)
        rescue ::EncodingError => e
          raise EncodingError, "the text cannot be converted from #{text.encoding} (#{e.message}). Save it as UTF-8."
        end

        def restore(text, encoding)
          return text if encoding == Encoding::UTF_8 || UNLABELLED.include?(encoding) || !encoding.ascii_compatible?

          text.encode(encoding)
        rescue ::EncodingError => e
          raise EncodingError, "the CSS cannot be converted back to #{encoding} (#{e.message}). Save it as UTF-8."
        end

        private

        def refuse_invalid(text)
          valid = text.each_char.take_while(&:valid_encoding?).join
          bytes = text.byteslice(valid.bytesize, 1).b.inspect
          before = valid.encode(Encoding::UTF_8, undef: :replace)
          reason = "the byte #{bytes} is not valid #{text.encoding}. Save it as UTF-8, or read it in its own encoding"
          raise Location.error(EncodingError, reason, before, before.bytesize)
        end
      end
    end
  end
end
