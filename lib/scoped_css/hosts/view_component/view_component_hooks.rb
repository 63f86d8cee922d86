# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to ViewComponent.
    module ViewComponentHooks
      class << self
        def install
          base = ::ViewComponent::Base.include(Runtime)
          Hook.wrap_optional(base.name, ViewComponentBase)
          Hook.wrap(base.name, ViewComponentClass, singleton: true)
          # Before ViewComponent 4 a component is a view, and has the view's hooks.
          Hook.wrap_optional(base.name, Capturing) if base.superclass == Object
          MissingHook.on_marked_pages(base.name, :render_in) { component_files(base) }
          has_slots = ->(component) { component.class.try(:registered_slots).present? }
          MissingHook.on_marked_pages(base.name, :render_in, has_slots) { slots(base) }
          MissingHook.unless_on_defaults { cached_components } if defined?(::ViewComponent::ExperimentallyCacheable)
          # ViewComponent 4 can compile its templates before ActionView::Base has loaded.
          ActionViewHooks.erb
        end

        # A generator reads its defaults as it loads, and Rails would set those only after this has run.
        def generator(application)
          return unless defined?(::ViewComponent) && ::Rails::Generators.respond_to?(:configure!)

          ::Rails::Generators.configure!(application.config.generators)
          generator = ::Rails::Generators.find_by_namespace("view_component:component")
          generator&.hook_for(:scoped_css, type: :boolean, default: true, desc: "Give it a CSS file")
        end

        private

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

        def cached_components
          Hook.wrap("ViewComponent::ExperimentallyCacheable", CachedComponent)
          Hook.wrap("ViewComponent::ExperimentallyCacheable::ClassMethods", CachedComponentClass)
          ::ViewComponent::ExperimentallyCacheable.include(CachedComponentMiss)
        end
      end
    end
  end
end
