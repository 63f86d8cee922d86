# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Says when each library gets its changes. The `*_hooks.rb` file in each library's folder lists the changes.
    module Hooks
      class << self
        def install
          ActiveSupport.on_load(:action_view) { ActionViewHooks.install }
          ActiveSupport.on_load(:action_view_test_case) { include Helper }
          ActiveSupport.on_load(:action_controller_base) { ActionControllerHooks.install }
          ActiveSupport.on_load(:action_controller_api) { ActionControllerHooks.install_api }
          ActiveSupport.on_load(:action_mailer) { ActionMailerHooks.install }
          ActiveSupport.on_load(:view_component) { ViewComponentHooks.install }
          ActiveSupport.on_load(:action_text_content) { ActionTextHooks.install }
        end

        # For libraries that have no load hook. The app has required them by the time that it has booted.
        def after_boot
          ActionMailerHooks.inliners
          [PropshaftHooks, SprocketsHooks, CellsHooks].each(&:install)
          PhlexHooks.install if Support::Environment.phlex?
          ActiveSupport.on_load(:action_view) { NicePartialsHooks.install }
        end
      end
    end
  end
end
