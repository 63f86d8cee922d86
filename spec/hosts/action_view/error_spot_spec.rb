# frozen_string_literal: true

require "timeout"

RSpec.describe "the error page of a template with <style scoped>" do
  # The number and the pieces of the line that the page shows first.
  def shown(source)
    render_erb(source)
  rescue ActionView::Template::Error => e
    extracts = Timeout.timeout(10) { ActionDispatch::ExceptionWrapper.new(Rails.backtrace_cleaner, e).source_extracts }
    extract = extracts.find { |found| found[:code].present? && found[:code].values.all? { source.include?([*_1].join) } }
    [extract[:line_number], Array(extract[:code][extract[:line_number]])]
  end

  {
    "a line with a renamed class" => [%(<style scoped>\n.heading{}\n</style>\n<h2 class="heading"><%= nil.title %></h2>\n), 4],
    "the line that the style ends on" => [%(<style scoped>\n.a{}b{}</style><b class="a">é<%= nil.title %></b>\n<p></p>\n), 2],
    "a line after a style that shares its own" => [%(<p><style scoped>\n.a{}</style>\n<%= tag.b class: nil.title %>\n</p>\n), 3],
    "a call that the rewrite changed" => [%(<style scoped>.a{}</style>\n<%= Integer(class: "a") %>\n), 2],
    "a mistake in the CSS" => [%(<p>\n<style scoped>\n.a{composes:b}</style>\n), 3],
    "ERB in the CSS" => [%(<p>\n<style scoped>.a{top:<%= 1 %>}</style>\n), 2]
  }.each do |kind, (source, line)|
    it "shows the author's line for #{kind}" do
      number, pieces = shown(source)
      expect([number, pieces.join]).to eq([line, source.lines[line - 1]])
    end
  end

  it "marks the call that failed, also where templates are annotated" do
    skip "Rails marks a call from 7.1 on" if Rails::VERSION::STRING < "7.1"
    allow(ActionView::Base).to receive(:annotate_rendered_view_with_filenames).and_return(true)
    expect(shown(%(<style scoped>.a{}</style>\n<b class="a"><%= nil.title %>.title</b>\n<p></p>\n)))
      .to eq([2, ['<b class="a"><%= nil', ".title", " %>.title</b>\n"]])
  end
end
