# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For controllers and mailers. The view hands them a `cache` block's HTML, however it was captured.
    module FragmentStore
      def write_fragment(key, content, *options)
        render = Marking::RenderLog.current&.storing_render
        super(key, render ? Storage.new(render).write_block(content.to_str.html_safe) : content, *options)
      end
    end
  end
end
