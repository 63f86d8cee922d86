# frozen_string_literal: true

Rails.application.routes.draw do
  root "pages#first"
  %w[second framed more].each { |page| get page, to: "pages##{page}" }
  post "report", to: "pages#report"
end
