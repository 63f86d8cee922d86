# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to Action Text.
    module ActionTextHooks
      class << self
        def install
          EditorAttachment.patches.each { Hook.wrap_optional("ActionText::Attachment", _1) }
          Hook.wrap_optional("ActionText::Content", RichText)
        end
      end
    end
  end
end
