# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Says that a library lacks something that a hook needs. An app that does not need the hook must go on
    # working, so the class methods hold the error back until a page would be wrong.
    class MissingHook < Error
      # By the library's module, the lowest version that all of its hooks are known to work with.
      LOWEST = { "ActionView" => "6.1", "ActionController" => "6.1", "ActionMailer" => "6.1", "ActionText" => "6.1",
                 "ViewComponent" => "3.0", "Phlex" => "2.4", "Premailer" => "1.14", "Roadie" => "5.1" }.freeze

      class << self
        # `missing` names what the class or module `host` lacks.
        def of(host, missing)
          library = host[/\A\w+/]
          version = version_of(library).to_s
          new("scoped_css #{VERSION} needs #{missing}, which #{library} #{version} does not have. " \
              "#{fix(library, version)}")
        end

        # The block installs hooks. If one is missing, an app with attribute scoping or the stylesheet fails to boot. An
        # app on the defaults only gets a warning, since the original gem had none of these hooks. The decision waits
        # until the initializers have run.
        def unless_on_defaults
          yield
        rescue self => e
          ActiveSupport.on_load(:after_initialize) do
            raise e if CONFIGURATION.scoping == :attribute || CONFIGURATION.stylesheet

            Support::Environment.warn_once(e.message) { "#{e.message} The helpers work without it." }
          end
        end

        # The block installs hooks that tell which template owns an element. If one is missing, the host's method `name`
        # raises, but only on a page that has marks, and only on a receiver for which `is_affected` returns true.
        def on_marked_pages(host, name, is_affected = proc { true })
          yield
        rescue self => e
          Hook.wrap(host, raising(e.message, name, is_affected))
        end

        private

        def raising(message, name, is_affected)
          Module.new do
            define_method(name) do |*arguments, &block|
              result = super(*arguments, &block)
              Rendering::Render.running&.is_stamping && is_affected.call(self) ? raise(MissingHook, message) : result
            end
            ruby2_keywords name
          end
        end

        def fix(library, version)
          lowest = LOWEST[library]
          is_older = lowest && (!Gem::Version.correct?(version) || Gem::Version.new(version) < Gem::Version.new(lowest))
          return "Use #{library} #{lowest} or later." if is_older

          "Update scoped_css, or use a version of #{library} that its docs/installing.md lists."
        end

        def version_of(library)
          file = "#{library.underscore}/version"
          require file if !"#{library}::VERSION".safe_constantize && $LOAD_PATH.resolve_feature_path(file)
          version = "#{library}::VERSION".safe_constantize
          gem = Gem.loaded_specs.values.find { _1.name.delete("_").start_with?(library.downcase) }
          (version.is_a?(Module) ? version::STRING : version) || gem&.version || "(version unknown)"
        end
      end
    end
  end
end
