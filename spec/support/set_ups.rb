# frozen_string_literal: true

# Runs the same examples in an app on the defaults, and in one that the generator has set up.
module SetUps
  def self.describe(subject, *tags, &examples)
    # With `caller:`, RSpec gives the spec's file as the place to run again, and not this one.
    location = caller
    { "on the defaults" => Defaults, "under attribute scoping with the stylesheet" => Generated }.each do |name, set_up|
      RSpec.describe("#{subject}, #{name}", *tags, caller: location) do
        include set_up
        let(:settings) { set_up::SETTINGS }
        around { |example| with_settings(**set_up::SETTINGS) { example.run } }
        class_exec(&examples)
      end
    end
  end

  # Templates use the helper, and their CSS is inline.
  module Defaults
    SETTINGS = {}.freeze

    # The places that a template's CSS should have in the page.
    def unless_linked(places) = places
  end

  # Templates have a `<style scoped>` and plain class names. A layout with `scoped_css_tags` links to their CSS.
  module Generated
    SETTINGS = { scoping: :attribute, stylesheet: true }.freeze

    def styled(css, body)
      "<style scoped>#{css}</style>#{body.gsub(/<%= styles\[:(\w+)\] %>/, '\1').gsub(/styles\[:(\w+)\]/, '"\1"')}"
    end

    def unless_linked(places)
      TestApp::ROOT.join("app/views/layouts/page.html.erb").read.include?("scoped_css_tags") ? [] : places
    end
  end
end
