# frozen_string_literal: true

RSpec.describe "running a template" do
  it "passes on a keyword that the gem does not know, as a later Rails may have" do
    views(_own: '<style scoped="attribute">b{top:0}</style><b></b>', _bare: "<hr>", page: '<%= render "bare" %><%= render "own" %>')
    entry = write_file("later_rails.rb", <<~RUBY)
      ActiveSupport.on_load(:action_view) do
        prepend(Module.new do
          def _run(*arguments, later:, **known) = super(*arguments, **known).tap { print later }
        end)
      end
      require "#{Pages::PROJECT}/lib/scoped_css"
      ActiveSupport.on_load(:action_view) do
        prepend(Module.new { def _run(*arguments, **known) = super(*arguments, later: "!", **known) })
      end
    RUBY
    expect(in_another_process('print TestApp.get("/page").body', "TEST_APP_GEM" => entry.to_s))
      .to match(%r{\A!!!<hr><b data-a\h{10}></b><style>b:where})
  end
end
