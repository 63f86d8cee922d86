# frozen_string_literal: true

module ScopedCss
  module Prefixing
    # Settles which sheet gets a short prefix that two would have. A `<style scoped>` or a CSS file has
    # its names compiled into templates, so it keeps its prefix for as long as the app runs. The
    # helper's sheets and stored ones give way on each page.
    class Prefixes
      def initialize(helper_cache, registry)
        @helper_cache = helper_cache
        @registry = registry
        @owners = {}
        # Sheets that have no file, as from `render inline:`, keep a prefix only while they are in use.
        @in_use = Support::WeakHash.new
        @lock = Mutex.new
      end

      def compile(source, options, has_file:)
        sheet = Compile::Sheet.new(source, options)
        claim(sheet, has_file) ? sheet : Compile::Sheet.new(source, long_prefix: true, **options)
      end

      def renamer(css, writer) = Renamer.new(css, nil, writer)

      # False if another sheet has this prefix on the page. `owners` has the page's ids by prefix.
      def claim_on_page(owners, prefix, id)
        [(owners[prefix] ||= owner(prefix) || id), @registry.with_prefix(prefix)&.id].include?(id)
      end

      private

      def owner(prefix) = @owners[prefix] || @in_use[prefix]&.written_id

      def claim(sheet, has_file)
        @lock.synchronize do
          id = owner(sheet.prefix)
          return false if id ? id != sheet.written_id : @helper_cache.prefix_of_another?(sheet)

          has_file ? @owners[sheet.prefix] = sheet.written_id : @in_use[sheet.prefix] ||= sheet
        end
      end
    end
  end
end
