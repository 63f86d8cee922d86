# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Finds the writer that owns a block's HTML. A block belongs to the template that it is written in. A block from a
    # helper's or a library's file belongs to the writer that handed it over, or else to the running writer.
    class Blocks
      # The writer of the block that was handed over last, or nil.
      attr_reader :latest_giver

      def initialize(registry)
        @latest_giver = nil
        @registry = registry
        @by_file = {}
        @handed_over = {}.compare_by_identity
      end

      def note_files(writer) = writer.plan.code_files.each { @by_file[_1] = writer }

      # `running` is nil outside any template, as in a test.
      def writer_of(block, running, file = block.source_location&.first)
        return Writer.new(Plan::NONE) unless running

        @handed_over[block] || (running.plan.code_files.include?(file) ? running : written_in(file) || running)
      end

      # Records the writer of a block that is called later, such as a slot's block, and returns that writer.
      def hand_over(block, running) = @latest_giver = @handed_over[block] = writer_of(block, running)

      # Records the writer of a block only while the call that takes the block runs. Pass `writer` if it is known.
      def handing_over(block, running, writer = nil)
        return yield if block.nil? || @handed_over.key?(block)

        earlier = @latest_giver
        begin
          @latest_giver = @handed_over[block] = writer || writer_of(block, running)
          yield
        ensure
          @handed_over.delete(block)
          @latest_giver = earlier
        end
      end

      private

      # A template with no CSS may have run without a writer, and then gets one for all of its blocks.
      def written_in(file) = @by_file[file] || (@by_file[file] = Writer.new(Plan::NONE) if @registry.template?(file))
    end
  end
end
