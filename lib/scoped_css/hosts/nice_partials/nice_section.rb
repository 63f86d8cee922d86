# frozen_string_literal: true

module ScopedCss
  module Hosts
    # nice_partials keeps what a caller gives it in sections, which a template's arguments do not show.
    module NiceSection
      private

      def concat(html)
        render = Rendering::Render.running
        return super unless render&.at_work?

        render.is_stamping ? super(render.leaving(html)) : super.tap { render.rendered(_1, is_fresh: true) }
      end
    end
  end
end
