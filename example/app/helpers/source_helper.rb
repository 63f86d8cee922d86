# frozen_string_literal: true

# Reads a template, to show it beside its result.
module SourceHelper
  def template_source(name) = Rails.root.join("app/views", name).read.rstrip
end
