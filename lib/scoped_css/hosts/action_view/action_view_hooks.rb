# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to Action View, and to the sanitizers that it brings.
    module ActionViewHooks
      class << self
        def install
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

        def erb
          handler = "ActionView::Template::Handlers::ERB"
          Hook.stay_in_front(handler, ErbHandler, :call) if Hook.wrap(handler, ErbHandler, adds: %i[translate_location])
          HerbHooks.install
        end

        private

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

        def sanitizers(base = nil)
          require "rails-html-sanitizer"
          (base || ::Rails::Html::Sanitizer).subclasses.each do |sanitizer|
            # An app's own subclass may take other arguments, and reaches the hook through `super`.
            Hook.wrap_optional(sanitizer.name, Sanitizer) if sanitizer.name&.start_with?("Rails::")
            sanitizers(sanitizer)
          end
        end
      end
    end
  end
end
