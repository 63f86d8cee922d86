# frozen_string_literal: true

RSpec.describe "the gem's asset server" do
  include SmallApp

  before { views(page: "<style scoped>b { top: 1px }</style><b></b>") }

  it "is in an app that has neither Rack::Sendfile nor a file server" do
    config = "config.public_file_server.enabled = false; config.middleware.swap(Rack::Sendfile, Rack::Head) if Rails.version < '8.2'"
    expect(app_output("print stylesheet", config:)).to include("top: 1px")
  end

  [true, false].each do |enabled|
    it "answers ahead of Propshaft's, #{enabled ? "with" : "without"} a file server" do
      config = "config.public_file_server.enabled = #{enabled}"
      expect(app_output("print stylesheet", gems: ["propshaft"], config:, env: "development")).to include("top: 1px")
    end
  end
end
