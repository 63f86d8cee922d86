# frozen_string_literal: true

module ScopedCss
  module Prefixing
    # Spares `capture` for a template's block that is only text, as most blocks of CSS are. Capturing
    # costs more than all else that the helper does.
    #
    # Such a block is recognised by its bytecode. If it has an instruction that `text_in` does not know, as a later Ruby
    # may bring, the block is simply captured every time.
    class StaticBlocks
      # The cache keeps the code of replaced templates alive, hence the bound.
      MAX_BYTES = 16 << 20
      # About what a template's code takes.
      CODE_BYTES = 4000

      def initialize
        # Maps each block's bytecode to its text, or to false if the block is not static.
        @texts = Support::BoundedCache.new(MAX_BYTES, {}.compare_by_identity)
      end

      # The text that `block` prints. If that is not known yet, this yields, and the caller's block captures it.
      def source(block)
        code = code_of(block) or return yield
        known = @texts[code]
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
        return @texts.store(code, false, CODE_BYTES) unless prints?(code, captured)

        @texts.store(code, String.new(captured).freeze, CODE_BYTES + captured.bytesize)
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
