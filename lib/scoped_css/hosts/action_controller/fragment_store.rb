# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For controllers and mailers. The view hands them a `cache` block's HTML, however it was captured.
    module FragmentStore
      def write_fragment(key, content, *options)
        render = Rendering::Render.current
        content = Storage.new(render).write_block(content.to_str.html_safe) if render&.sheets&.storing?
        super(key, content, *options)
      end
    end
  end
end
