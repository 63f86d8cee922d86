# frozen_string_literal: true

module ScopedCss
  module Compile
    # Makes the `styles` hash: a plain Hash that also answers to other spellings of its keys.
    module Styles
      OTHER_SPELLINGS = lambda do |styles, key|
        next unless key.is_a?(Symbol) || (key.is_a?(String) && key.valid_encoding?)

        name = key.to_s
        styles.fetch(name.to_sym) { styles.fetch(name.tr("_", "-").to_sym) { MissingClass.report(name, styles) } }
      end

      class << self
        def from(hash)
          hash.default_proc = OTHER_SPELLINGS
          hash
        end

        # A copy of `styles` whose hash and values the caller may change.
        def copy(styles) = from(styles.transform_values(&:+@))

        # Merges several `styles` hashes. A name that is in more than one gets the classes from all of them.
        def merge(all)
          from({}.merge(*all) { |_name, first, second| "#{first} #{second}".freeze }).freeze
        end
      end
    end
  end
end
