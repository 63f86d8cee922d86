# frozen_string_literal: true

# The one page, and the stream that it can ask for.
class PagesController < ActionController::Base
  layout "application", only: :show
  helper :source

  def show
    @signup = Signup.new(name: params.dig(:signup, :name) || "Ada", email: params.dig(:signup, :email) || "ada")
    @signup.validate
  end

  def add_note
    render formats: :turbo_stream
  end
end
