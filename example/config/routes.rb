# frozen_string_literal: true

Rails.application.routes.draw do
  root "pages#show"
  post "notes", to: "pages#add_note"
  get "turbo.js", to: "pages#turbo"
end
