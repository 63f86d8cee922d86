# frozen_string_literal: true

Rails.application.routes.draw do
  root "pages#show"
  post "notes", to: "pages#add_note"
  get "scripts/:name.js", to: "scripts#show", constraints: { name: /turbo|stimulus|application/ }
end
