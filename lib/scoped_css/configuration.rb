# frozen_string_literal: true

module ScopedCss
  # The settings. docs/configuration.md describes them.
  class Configuration
    CHOICES = { console: [true, false], keyframes: [true, false], live_updates: [true, false],
                missing_class: %i[ignore warn raise], scoping: %i[prefix attribute], stylesheet: [true, false] }.freeze

    attr_reader :scoping, :stylesheet, :layer, :keyframes, :nonce, :console, :transform

    def initialize
      @console = true
      @keyframes = false
      @layer = nil
      @live_updates = nil
      @missing_class = nil
      @nonce = nil
      @scoping = :prefix
      @stylesheet = false
      @transform = nil
    end

    def scoping=(value)
      @scoping = checked(:scoping, value)
    end

    def stylesheet=(value)
      @stylesheet = checked(:stylesheet, value)
    end

    def layer=(name)
      unless name.nil? || ((name.is_a?(String) || name.is_a?(Symbol)) && Native.layer_name?(name.to_s))
        raise ConfigurationError,
              %(layer cannot be #{name.inspect}. Use the name of one cascade layer, such as "components", or nil.)
      end

      @layer = name && -name.to_s
    end

    def keyframes=(value)
      @keyframes = checked(:keyframes, value)
    end

    def console=(value)
      @console = checked(:console, value)
    end

    # An app that has turned the console off wants no script of ours.
    def live_updates = @live_updates.nil? ? @console : @live_updates

    def live_updates=(value)
      @live_updates = checked(:live_updates, value)
    end

    def transform=(tool)
      unless tool.nil? || tool == :tailwind || tool.respond_to?(:call)
        raise ConfigurationError,
              "transform cannot be #{tool.inspect}. Use :tailwind, a callable that takes CSS and returns CSS, or nil."
      end

      @transform = tool
    end

    def missing_class
      @missing_class || (Support::Environment.development? ? :warn : :ignore)
    end

    def missing_class=(value)
      @missing_class = checked(:missing_class, value)
    end

    def nonce=(source)
      unless source.nil? || source.respond_to?(:call)
        raise ConfigurationError, "nonce cannot be a #{source.class}. Use a callable that takes the request, or nil."
      end

      @nonce = source
    end

    private

    def checked(setting, value)
      return value if CHOICES[setting].include?(value)

      raise ConfigurationError,
            "#{setting} cannot be #{value.inspect}. Use one of #{CHOICES[setting].map(&:inspect).join(", ")}."
    end

    def method_missing(name, *)
      raise ConfigurationError, "scoped_css has no setting #{name.to_s.chomp("=")}. " \
                                "Its settings are #{CHOICES.keys.join(", ")}, layer, nonce and transform."
    end

    def respond_to_missing?(_name, _include_private) = false
  end

  CONFIGURATION = Configuration.new
  private_constant :Configuration, :CONFIGURATION
end
