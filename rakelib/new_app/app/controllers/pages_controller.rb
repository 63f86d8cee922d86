# frozen_string_literal: true

# Shows the pages, and keeps what the browser reports of them.
class PagesController < ApplicationController
  skip_forgery_protection

  def report
    File.atomic_write(Rails.root.join("tmp/report.json")) { |file| file.write(request.raw_post) }
    head :no_content
  end
end
