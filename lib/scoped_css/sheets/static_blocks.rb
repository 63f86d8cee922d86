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
      # Each block's text, or false, by its code. The keys keep replaced templates alive, hence the bound.
      TEXTS = BoundedCache.new(16 << 20)
      # About what a template's code takes.
      CODE_BYTES = 4000

      class << self
        # What `block` prints. Yields to have it captured, unless that is known.
        def source(block)
          code = code_of(block) or return yield
          known = TEXTS[code]
          return known || yield unless known.nil?

          yield.tap { |captured| remember(code, captured) }
        end

        private

        # RubyVM may change in any release of Ruby, so no error from it is the caller's concern.
        def code_of(block)
          RubyVM::InstructionSequence.of(block)
        rescue StandardError
          nil
        end

        def remember(code, captured)
          return TEXTS.store(code, false, CODE_BYTES) unless prints?(code, captured)

          TEXTS.store(code, String.new(captured).freeze, CODE_BYTES + captured.bytesize)
        end

        # The comparison fails where a host's `capture` changes the text.
        def prints?(code, captured)
          instructions = code.to_a.last.grep(Array)
          return false unless instructions.assoc(:getinstancevariable)

          texts = instructions.map { |instruction| text_in(instruction) }
          texts.all? && texts.map(&:b).join == captured.b
        rescue StandardError
          false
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
      end
    end
  end
end
