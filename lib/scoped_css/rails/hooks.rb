# frozen_string_literal: true

require_relative "broadcasts"
require_relative "capturing"
require_relative "collection_caching"
require_relative "components"
require_relative "controller"
require_relative "erb_handler"
require_relative "flows"
require_relative "fragment_caching"
require_relative "head_tags"
require_relative "herb_handler"
require_relative "mailer"
require_relative "nice_partials"
require_relative "sanitizers"
require_relative "slots"
require_relative "streaming"
require_relative "template_files"
require_relative "views"

module ScopedCss
  # Every change that the gem makes to Rails and ViewComponent, applied as each part loads.
  module Rails
    ActiveSupport.on_load(:action_view) do
      include Helper
      include Templates::Runtime
      prepend Views, Capturing
      require "action_view/flows"
      ::ActionView::OutputFlow.prepend(Flows::Stored)
      ::ActionView::StreamingFlow.prepend(Flows::Streamed)
      ::ActionView::Template.prepend(TemplateFiles::Template)
      ::ActionView::Digestor::Node.prepend(TemplateFiles::Digest)
      ::ActionView::Template::Renderable.prepend(Renderables::Template)
      Sanitizers.hook
      ::ActionView::Renderer.prepend(Streaming)
      ::ActionView::Helpers::CacheHelper.prepend(FragmentCaching::View)
      ::ActionView::CollectionRenderer.prepend(CollectionCaching)
      ::ActionView::Template::Handlers::ERB.prepend(ErbHandler)
      HerbHandler.install
    end

    ActiveSupport.on_load(:action_view_test_case) do
      include Helper
    end

    ActiveSupport.on_load(:action_controller) do
      prepend Controller
    end

    ActiveSupport.on_load(:action_controller_base) do
      prepend FragmentCaching::Store
      # A frame's response carries its styles elsewhere than the whole page's does.
      etag { request.headers["Turbo-Frame"] }
    end

    ActiveSupport.on_load(:action_mailer) do
      prepend Mailer
      prepend FragmentCaching::Store
    end

    ActiveSupport.on_load(:view_component) do
      include Templates::Runtime
      prepend Components::Rendering
      prepend Slots.setter(method_defined?(:__vc_set_slot) || private_method_defined?(:__vc_set_slot) ? :__vc_set_slot : :set_slot)
      prepend Capturing if superclass == Object
      singleton_class.prepend(Components::Construction)
      ::ViewComponent::Slot.prepend(Slots::Content)
      # ViewComponent 4 can compile its templates before ActionView::Base has loaded.
      ::ActionView::Template::Handlers::ERB.prepend(ErbHandler)
      HerbHandler.install
    end
  end
  private_constant :Rails
end
