# frozen_string_literal: true

# Gives the form something to get wrong.
class Signup
  include ActiveModel::Model

  attr_accessor :name, :email

  validates :name, presence: true
  validates :email, format: { with: /@/, message: "needs an @" }
end
