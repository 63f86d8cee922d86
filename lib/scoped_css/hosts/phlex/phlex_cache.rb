# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Phlex::SGML`, whose `cache` comes here. It stores what a view's `cache` block does.
    module PhlexCache
      def low_level_cache(key, **options, &content)
        render = Rendering::Render.running
        view = context[:rails_view_context] if render
        return super unless view
        # Phlex cuts a named fragment out of stored HTML by offsets, which marks have moved.
        return yield if @_state.fragments

        storage_key = scoped_css_key(key)
        scoped_css_cached(render, content) { |store| super(storage_key, **options, &store) }
      end

      private

      def scoped_css_key(key)
        digest = Compile::ComponentFiles.ruby_file(self.class)&.then { Assembly.current.cache_digests.of(_1) }
        digest ? [key, digest] : key
      end

      # The block prints the cached HTML. It is given a proc that renders the content on a cache miss.
      def scoped_css_cached(render, content)
        writer = render.writer
        store = proc { render.as(writer) { raw(render.sheets.storing { scoped_css_to_store(render, &content) }) } }
        # The stored elements that have no mark are not this component's.
        html = render.as(Rendering::Writer.new(Rendering::Plan::NONE)) { capture { yield store } }
        raw(Storage.new(render).read(html))
      end

      # As in Phlex, the block's value is not printed.
      def scoped_css_to_store(render) = Storage.new(render).write_block(capture { yield.then { nil } }.html_safe)
    end
  end
end
