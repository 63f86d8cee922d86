# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to controllers.
    module ActionControllerHooks
      class << self
        def install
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

        def install_api = Hook.wrap("ActionController::API", Controller, needs: %i[rendered_format])
      end
    end
  end
end
