# frozen_string_literal: true

# A box with a title, around whatever its caller writes.
class NoticeComponent < ViewComponent::Base
  include ScopedCss::Component

  renders_one :title, ->(text) { tag.strong(text) }
end
