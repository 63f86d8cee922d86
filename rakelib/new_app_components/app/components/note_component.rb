# frozen_string_literal: true

# Its CSS names an image, which has to be found although the class is loaded before any request.
class NoteComponent < ViewComponent::Base
  include ScopedCss::Component
end
