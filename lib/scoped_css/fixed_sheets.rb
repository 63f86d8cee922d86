# frozen_string_literal: true

require_relative "sheet_cache"

module ScopedCss
  # Sheets of `<style scoped>` and CSS files. Their names are compiled into templates and cannot
  # give way on a page, so a collision is settled here, once for the process.
  module FixedSheets
    @owners = {}
    @lock = Mutex.new

    class << self
      def compile(source, confine: nil)
        sheet = ViewSheet.new(source, true, confine:)
        sheet = ViewSheet.new(source, true, confine:, long_prefix: true) unless claim(sheet)
        sheet.freeze
      end

      # The id of the fixed sheet that has this prefix.
      def owner(prefix) = @owners[prefix]

      private

      def claim(sheet)
        @lock.synchronize do
          @owners[sheet.prefix] ||= (sheet.id unless SheetCache::SHARED.prefix_of_another?(sheet))
          @owners[sheet.prefix] == sheet.id
        end
      end
    end
  end
  private_constant :FixedSheets
end
