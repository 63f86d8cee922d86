# frozen_string_literal: true

module ScopedCss
  module Transform
    # A tool ran and did not accept its input. The message is the tool's own. A tool that cannot be
    # run at all raises `TransformError` instead.
    class Refusal < StandardError; end
  end
end
