# frozen_string_literal: true

require_relative "bounded_cache"

module ScopedCss
  module Sheets
    # Spares `capture` for a template's block that is only text, as most blocks of CSS are. Capturing
    # costs more than all else that the helper does.
    #
    # Such a block is known by its instructions. One that is not listed here, as a later Ruby may
    # bring, only means that the block is captured every time.
    module StaticBlocks
      # Reloading and `render inline:` make new blocks without end.
      MAX_BYTES = 16 << 20
      BLOCK_OVERHEAD = 100

      # The text, or false, by the id of the block's code. The code itself would keep its template alive.
      @sources = BoundedCache.new(MAX_BYTES)

      class << self
        # What `block` prints. Yields to have it captured, unless that is known.
        def source(block)
          code = RubyVM::InstructionSequence.of(block) or return yield
          known = @sources[code.object_id] # rubocop:disable Lint/HashCompareByIdentity
          return known || yield unless known.nil?

          yield.tap { |captured| keep(code.object_id, prints?(code, captured) && String.new(captured).freeze) }
        end

        private

        # The comparison fails where a host's `capture` changes the text.
        def prints?(code, captured)
          instructions = code.to_a.last.grep(Array)
          return false unless instructions.assoc(:getinstancevariable) && captured.bytesize < MAX_BYTES

          texts = instructions.map { |instruction| text_in(instruction) }
          texts.all? && texts.map(&:b).join == captured.b
        end

        # Nil for an instruction that does more than append text to `@output_buffer`.
        def text_in(instruction)
          case instruction
          in [:opt_str_freeze | :putobject, String => text, *] then text
          in [:opt_send_without_block, { mid: :safe_append= | :safe_concat }] |
             [:getinstancevariable, :@output_buffer, *] | [:putnil | :setn | :pop | :nop | :leave, *] then ""
          else nil
          end
        end

        def keep(id, source) = @sources.store(id, source, BLOCK_OVERHEAD + (source ? source.bytesize : 0))
      end
    end
  end
end
