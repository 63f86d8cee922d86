# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to mailers.
    module ActionMailerHooks
      class << self
        def install
          [Mailer, FragmentStore].each { Hook.wrap("ActionMailer::Base", _1) }
          Hook.wrap("ActionMailer::Base", HelperModules, singleton: true)
        end

        # Also called for each mail, since an app may require an inliner only when it first needs it.
        def inliners = [PremailerHooks, RoadieHooks].each(&:install)
      end
    end
  end
end
