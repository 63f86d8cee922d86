# frozen_string_literal: true

module ScopedCss
  module Sheets
    # Spares `capture` for a template's block that is only text, as most blocks of CSS are. Capturing
    # costs more than all else that the helper does.
    #
    # Such a block is known by its instructions. One that is not listed here, as a later Ruby may
    # bring, only means that the block is captured every time.
    module StaticBlocks
      class << self
        # What `block` prints. Yields to have it captured, unless that is known.
        #
        # The text, or false, is kept on the block's code, and so goes when its template does.
        def source(block)
          code = RubyVM::InstructionSequence.of(block) or return yield
          known = code.instance_variable_get(:@_scoped_css_text)
          return known || yield unless known.nil?

          yield.tap do |captured|
            code.instance_variable_set(:@_scoped_css_text, prints?(code, captured) && String.new(captured).freeze)
          end
        end

        private

        # The comparison fails where a host's `capture` changes the text.
        def prints?(code, captured)
          instructions = code.to_a.last.grep(Array)
          return false unless instructions.assoc(:getinstancevariable)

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
      end
    end
  end
end
