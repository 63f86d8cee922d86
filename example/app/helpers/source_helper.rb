# frozen_string_literal: true

# Reads a file of the app, to show it beside its result.
module SourceHelper
  def source_of(name) = Rails.root.join("app", name).read.rstrip
end
