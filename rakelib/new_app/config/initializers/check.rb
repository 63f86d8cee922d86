# frozen_string_literal: true

Mime::Type.register "text/vnd.turbo-stream.html", :turbo_stream

Rails.application.configure do
  config.force_ssl = config.assume_ssl = false

  config.content_security_policy do |policy|
    policy.default_src :self
    policy.style_src :self, :report_sample
  end
end
