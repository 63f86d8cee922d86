# frozen_string_literal: true

module ScopedCss
  VERSION = "0.5.0"
end
