# frozen_string_literal: true

module ScopedCss
  module Support
    # What the gem asks of Rails, which may be absent or, in tests, a stand-in.
    module Environment
      # A warning can be about users' data, so the memory of those that were given is bounded.
      WARNED = BoundedCache.new(1000)

      class << self
        def development? = answers?(:development?)

        # Rails 6.1 has no `local?`, and its `env` takes any question as one about its name.
        def local? = answers?(:local?) || development? || answers?(:test?)

        # Whether an edit of a template shows without a restart.
        def reloading? = defined?(::ActionView::Resolver) ? !::ActionView::Resolver.caching? : false

        # Phlex 1 has no State. Its components count as any other object with `render_in`.
        def phlex? = defined?(::Phlex::Rails) && defined?(::Phlex::SGML::State) ? true : false

        def warn(message)
          logger = ::Rails.logger if defined?(::Rails.logger)
          logger ? logger.warn(message) : Kernel.warn(message)
        end

        # The block gives the message.
        def warn_once(key) = WARNED[key] || (WARNED.store(key, true) && warn(yield))

        def application
          ::Rails.application if defined?(::Rails.application)
        end

        def root = (application&.root || Dir.pwd).to_s

        private

        def answers?(question)
          env = ::Rails.env if defined?(::Rails.env)
          env.respond_to?(question) && env.public_send(question) ? true : false
        end
      end
    end
  end
end
