# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes that only development needs, to log mistakes and show edits.
    module DevelopmentHooks
      class << self
        def install(application)
          application.singleton_class.prepend(Application)
          ActiveSupport.on_load(:action_view) { Hook.wrap("ActionView::Template", Findings::Template) }
          ActiveSupport.on_load(:view_component) { Hook.wrap("ViewComponent::Base", Findings::Component) }
          ActiveSupport.on_load(:action_controller_base) { Hook.wrap("ActionController::Base", ConsoleScript) }
          application.config.app_middleware.insert_before(::ActionDispatch::Executor, Console::Server,
                                                          Assembly.current.console_rules,
                                                          Assembly.current.live_updates, application.reloader)
        end
      end
    end
  end
end
