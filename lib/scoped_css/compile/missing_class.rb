# frozen_string_literal: true

module ScopedCss
  module Compile
    # Reports a name that `styles` lacks, in the way that the `missing_class` setting asks for.
    module MissingClass
      class << self
        def report(name, styles)
          case CONFIGURATION.missing_class
          when :raise then raise MissingClassError, message(name, styles, call_site)
          when :warn then warn_once(name, styles, call_site)
          end
          nil
        end

        private

        def warn_once(name, styles, site)
          Support::Environment.warn_once([name.dup, site]) { "scoped_css: #{message(name, styles, site)}" }
        end

        # The frame that called `styles[…]`.
        def call_site
          frames = caller_locations(1, 40)
          lookup = frames.rindex { |frame| frame.path == Styles::OTHER_SPELLINGS.source_location.first }
          frame = frames.drop(lookup + 1).first
          "#{frame&.path}:#{frame&.lineno}"
        end

        def message(name, styles, site)
          require "did_you_mean/levenshtein"
          nearest = styles.keys.min_by { |known| DidYouMean::Levenshtein.distance(name, known.to_s) }
          advice = nearest ? "The nearest is #{nearest.inspect}." : "It defines no classes."
          "#{site}: the CSS has no class .#{name}. #{advice}"
        end
      end
    end
  end
end
