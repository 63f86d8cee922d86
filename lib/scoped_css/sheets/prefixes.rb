# frozen_string_literal: true

require_relative "../support/weak_hash"
require_relative "helper_cache"

module ScopedCss
  module Sheets
    # Settles which sheet of a `<style scoped>` or a CSS file has which prefix, once for the process.
    # Their names are compiled into templates, and so cannot give way on a page.
    module Prefixes
      @owners = {}
      # Sheets that have no file, as from `render inline:`, keep a prefix only while they are in use.
      @in_use = Support::WeakHash.new
      @lock = Mutex.new

      class << self
        def compile(source, has_file:, **options)
          options = { keyframes: true, frozen: true, **options }
          sheet = Compiled.new(source, options)
          sheet.attribute? || claim(sheet, has_file) ? sheet : Compiled.new(source, long_prefix: true, **options)
        end

        # The written id of the fixed sheet that has this prefix.
        def owner(prefix) = @owners[prefix] || @in_use[prefix]&.written_id

        private

        def claim(sheet, has_file)
          @lock.synchronize do
            id = owner(sheet.prefix)
            return false if id ? id != sheet.written_id : HelperCache::SHARED.prefix_of_another?(sheet)

            has_file ? @owners[sheet.prefix] = sheet.written_id : @in_use[sheet.prefix] ||= sheet
          end
        end
      end
    end
  end
end
