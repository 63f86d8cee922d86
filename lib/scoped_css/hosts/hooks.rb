# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Every change that the gem makes to another library, applied as that loads.
    module Hooks # rubocop:disable Metrics/ModuleLength -- it is one list
      class << self
        def install
          ActiveSupport.on_load(:action_view) { Hooks.action_view }
          ActiveSupport.on_load(:action_view_test_case) { include Helper }
          ActiveSupport.on_load(:action_controller_base) { Hooks.action_controller }
          ActiveSupport.on_load(:action_controller_api) { Hook.wrap(name, Controller, needs: %i[rendered_format]) }
          ActiveSupport.on_load(:action_mailer) { Hooks.action_mailer }
          ActiveSupport.on_load(:view_component) { Hooks.view_component }
          ActiveSupport.on_load(:action_text_content) { Hooks.action_text }
        end

        # For libraries that have no load hook. The app has required them by the time that it has booted.
        def after_boot
          inliners
          pipelines
          optional("Cell::Templates", CellTemplates) if defined?(::Cell::Templates)
          phlex if Support::Environment.phlex?
          ActiveSupport.on_load(:action_view) { Hooks.nice_partials }
        end

        # What only development needs, to log mistakes.
        def development(application)
          application.singleton_class.prepend(Application)
          ActiveSupport.on_load(:action_view) { Hook.wrap("ActionView::Template", Findings::Template) }
          ActiveSupport.on_load(:view_component) { Hook.wrap("ViewComponent::Base", Findings::Component) }
          ActiveSupport.on_load(:action_controller_base) { Hook.wrap("ActionController::Base", ConsoleScript) }
          application.config.app_middleware.insert_before(::ActionDispatch::Executor, Console::Server,
                                                          Assembly.current.console_rules,
                                                          Assembly.current.live_updates, application.reloader)
        end

        def action_view
          ::ActionView::Base.include(Helper, Runtime)
          [View, Capturing].each { Hook.wrap("ActionView::Base", _1, needs: %i[@current_template]) }
          Hook.wrap("ActionView::Template", Template, needs: %i[encode! compile!])
          Hook.wrap("ActionView::Template::Renderable", RenderableTemplate, needs: %i[@renderable])
          Hook.wrap("ActionView::Renderer", Renderer)
          Hook.check("ActionView::OutputBuffer", %i[raw_buffer @raw_buffer]) unless ::ActionView::OutputBuffer < String
          flows
          caching
          erb
          sanitizers
        end

        def action_controller
          Hook.wrap("ActionController::Base", Controller, needs: %i[rendered_format])
          [ControllerBody, FragmentStore].each { Hook.wrap("ActionController::Base", _1) }
          LinkEtag.install
          Hook.wrap("ActionController::Base", HelperModules, singleton: true)
          # A frame's response carries its styles elsewhere than the whole page's does.
          ::ActionController::Base.etag { request.headers["Turbo-Frame"] }
          # A part of a page comes with its CSS, unless the app's own script asks for it.
          ::ActionController::Base.etag do
            "part" if CONFIGURATION.stylesheet && Stylesheet::ScriptRequest.own?(request)
          end
        end

        def action_mailer
          [Mailer, FragmentStore].each { Hook.wrap("ActionMailer::Base", _1) }
          Hook.wrap("ActionMailer::Base", HelperModules, singleton: true)
        end

        def view_component
          base = ::ViewComponent::Base.include(Runtime)
          optional(base.name, ViewComponentBase)
          Hook.wrap(base.name, ViewComponentClass, singleton: true)
          # Before ViewComponent 4 a component is a view, and has the view's hooks.
          optional(base.name, Capturing) if base.superclass == Object
          MissingHook.on_marked_pages(base.name, :render_in) { component_files(base) }
          has_slots = ->(component) { component.class.try(:registered_slots).present? }
          MissingHook.on_marked_pages(base.name, :render_in, has_slots) { slots(base) }
          MissingHook.unless_on_defaults { cached_components } if defined?(::ViewComponent::ExperimentallyCacheable)
          # ViewComponent 4 can compile its templates before ActionView::Base has loaded.
          erb
        end

        # A generator reads its defaults as it loads, and Rails would set those only after this has run.
        def component_generator(application)
          return unless defined?(::ViewComponent) && ::Rails::Generators.respond_to?(:configure!)

          ::Rails::Generators.configure!(application.config.generators)
          generator = ::Rails::Generators.find_by_namespace("view_component:component")
          generator&.hook_for(:scoped_css, type: :boolean, default: true, desc: "Give it a CSS file")
        end

        def action_text
          EditorAttachment.patches.each { optional("ActionText::Attachment", _1) }
          optional("ActionText::Content", RichText)
        end

        def reactionview
          name = "ReActionView::Template::Handlers::Herb"
          return unless defined?(::ReActionView::Template::Handlers::Herb)

          optional(name, HerbHandler, adds: %i[translate_location])
        end

        # Its module is reloaded with the app's code.
        def turbo = (optional("Turbo::Streams::Broadcasts", TurboBroadcasts) if defined?(::Turbo::Streams::Broadcasts))

        # Also called for each mail, since an app may require either library only when it first needs it.
        def inliners
          optional("Premailer", PremailerDocument) if defined?(::Premailer::Adapter)
          optional("Roadie::Document", RoadieDocument) if defined?(::Roadie::Document)
        end

        # Up to 0.1.8 it keeps sections in the view's `content_for`, and before 0.9 it has no copy of the locals.
        def nice_partials
          return unless defined?(::NicePartials::Helper)

          require "nice_partials/partial"
          partial = ::NicePartials::Partial
          section = %i[Content Section].find { partial.const_defined?(_1, false) }
          MissingHook.on_marked_pages(partial.name, :initialize) do
            Hook.wrap(partial.name, NicePartial) unless partial.instance_method(:initialize).arity == 1
            Hook.wrap("#{partial}::#{section}", NiceSection) if section
          end
        end

        private

        def optional(host, patch, **options) = MissingHook.unless_on_defaults { Hook.wrap(host, patch, **options) }

        def pipelines
          if defined?(::Propshaft::Processor)
            optional("Propshaft::Processor", PropshaftProcessor, needs: %i[output_path])
          end
          return unless defined?(::Sprockets::Railtie)

          optional("Sprockets::Manifest", SprocketsManifest, needs: %i[assets files dir])
        end

        def component_files(base)
          file = base.respond_to?(:source_location) ? :source_location : :identifier=
          sidecars = base.respond_to?(:_sidecar_files) ? :_sidecar_files : :sidecar_files
          Hook.check(base.name, [file, sidecars], base.singleton_class)
          return unless defined?(::ViewComponent::InlineTemplate)

          Hook.check("ViewComponent::InlineTemplate::ClassMethods", %i[@__vc_inline_template])
        end

        def slots(base)
          Hook.check(base.name, %i[registered_slots], base.singleton_class)
          Hook.wrap("ViewComponent::Slot", ViewComponentSlot, needs: %i[@parent @__vc_component_instance])
          Hook.wrap(base.name, Slots.setter(base.superclass == Object ? :__vc_set_slot : :set_slot))
        end

        def flows
          require "action_view/flows"
          Hook.wrap("ActionView::OutputFlow", OutputFlow)
          Hook.wrap("ActionView::StreamingFlow", StreamingFlow, needs: %i[@view])
        end

        def caching
          Hook.wrap("ActionView::Digestor::Node", DigestNode, needs: %i[template])
          Hook.wrap("ActionView::Helpers::CacheHelper", CacheHelper)
          Hook.wrap("ActionView::CollectionRenderer", CollectionRenderer, needs: %i[will_cache? @options @locals])
        end

        def phlex
          MissingHook.unless_on_defaults do
            Hook.check("Phlex::SGML::State", %i[buffer fragments user_context])
            Hook.wrap("Phlex::SGML", PhlexComponent, needs: %i[@_state @_content_block])
            Hook.wrap("Phlex::SGML", PhlexClass, singleton: true)
            Hook.wrap("Phlex::SGML", PhlexCache)
            %w[Phlex::HTML Phlex::SVG].product([PhlexInView, PhlexStyle]) { |host, patch| Hook.wrap(host, patch) }
            Hook.wrap("Phlex::SGML", Findings::Phlex) if Support::Environment.development?
          end
        end

        def cached_components
          Hook.wrap("ViewComponent::ExperimentallyCacheable", CachedComponent)
          Hook.wrap("ViewComponent::ExperimentallyCacheable::ClassMethods", CachedComponentClass)
          ::ViewComponent::ExperimentallyCacheable.include(CachedComponentMiss)
        end

        def erb
          handler = "ActionView::Template::Handlers::ERB"
          Hook.stay_in_front(handler, ErbHandler, :call) if Hook.wrap(handler, ErbHandler, adds: %i[translate_location])
          reactionview
        end

        def sanitizers(base = nil)
          require "rails-html-sanitizer"
          (base || ::Rails::Html::Sanitizer).subclasses.each do |sanitizer|
            # An app's own subclass may take other arguments, and reaches the hook through `super`.
            optional(sanitizer.name, Sanitizer) if sanitizer.name&.start_with?("Rails::")
            sanitizers(sanitizer)
          end
        end
      end
    end
  end
end
