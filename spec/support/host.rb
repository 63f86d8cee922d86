# frozen_string_literal: true

# The least that the helper needs of its host.
class Host
  include ScopedCss::Helper

  def capture = yield
end
