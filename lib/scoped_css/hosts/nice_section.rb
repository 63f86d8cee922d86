# frozen_string_literal: true

module ScopedCss
  module Hosts
    # nice_partials keeps what a caller gives it in sections, which a template's arguments do not show.
    module NiceSection
      private

      def concat(html)
        writers = Marking::Writers.current
        return super unless writers&.at_work?

        writers.is_stamping ? super(writers.leaving(html)) : super.tap { writers.rendered(_1, is_fresh: true) }
      end
    end
  end
end
