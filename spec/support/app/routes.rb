# frozen_string_literal: true

Rails.application.routes.draw do
  instance_eval(TestApp.routes) if TestApp.routes
  get "turbo.js", to: "pages#turbo"
  get "favicon.ico", to: ->(_env) { [204, {}, []] }
  get "live/:page", to: "live_pages#show"
  match ":page", to: "pages#show", via: %i[get post]
end
