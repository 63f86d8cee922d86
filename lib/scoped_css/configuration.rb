# frozen_string_literal: true

require_relative "support/environment"

module ScopedCss
  # The settings. docs/configuration.md describes them.
  class Configuration
    CHOICES = { keyframes: [true, false], missing_class: %i[ignore warn raise] }.freeze

    attr_reader :keyframes

    def initialize
      @keyframes = false
      @missing_class = nil
    end

    def keyframes=(value)
      @keyframes = checked(:keyframes, value)
    end

    def missing_class
      @missing_class || (Support::Environment.development? ? :warn : :ignore)
    end

    def missing_class=(value)
      @missing_class = checked(:missing_class, value)
    end

    private

    def checked(setting, value)
      return value if CHOICES[setting].include?(value)

      raise ConfigurationError,
            "#{setting} cannot be #{value.inspect}. Use one of #{CHOICES[setting].map(&:inspect).join(", ")}."
    end

    def method_missing(name, *)
      raise ConfigurationError,
            "scoped_css has no setting #{name.to_s.chomp("=")}. Its settings are #{CHOICES.keys.join(" and ")}."
    end

    def respond_to_missing?(_name, _include_private) = false
  end

  CONFIGURATION = Configuration.new
  private_constant :Configuration, :CONFIGURATION
end
