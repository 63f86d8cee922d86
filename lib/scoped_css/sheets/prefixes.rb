# frozen_string_literal: true

require_relative "helper_cache"

module ScopedCss
  module Sheets
    # Settles which sheet of a `<style scoped>` or a CSS file has which prefix, once for the process.
    # Their names are compiled into templates, and so cannot give way on a page.
    module Prefixes
      @owners = {}
      @lock = Mutex.new

      class << self
        def compile(source, **options)
          options = { keyframes: true, frozen: true, **options }
          sheet = Compiled.new(source, options)
          sheet.attribute? || claim(sheet) ? sheet : Compiled.new(source, long_prefix: true, **options)
        end

        # The written id of the fixed sheet that has this prefix.
        def owner(prefix) = @owners[prefix]

        private

        def claim(sheet)
          @lock.synchronize do
            @owners[sheet.prefix] ||= (sheet.written_id unless HelperCache::SHARED.prefix_of_another?(sheet))
            @owners[sheet.prefix] == sheet.written_id
          end
        end
      end
    end
  end
end
