# frozen_string_literal: true

# The one page, the stream that it can ask for, and Turbo itself.
class PagesController < ActionController::Base
  TURBO = Rails.root.join("../node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js")

  layout "application", only: :show
  helper :source
  skip_forgery_protection only: :turbo

  def show; end

  def add_note
    render formats: :turbo_stream
  end

  def turbo
    expires_in 1.day
    send_file TURBO, type: "text/javascript", disposition: "inline"
  end
end
