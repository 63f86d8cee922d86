# frozen_string_literal: true

require "nokogiri"
require "open3"

# Writing templates into the test app, and getting its pages.
module Pages
  PROJECT = File.expand_path("../..", __dir__)
  STRICT = %w[script-src style-src].freeze

  # `views(home: …, _card: …, "list.html.haml": …)`, all under app/views/pages.
  def views(templates)
    templates.each do |name, source|
      write_file("app/views/pages/#{name}#{".html.erb" unless name.to_s.include?(".")}", source)
    end
    TestApp.forget_templates
    templates
  end

  def layout(head = "", body = "<%= yield %>")
    write_file("app/views/layouts/page.html.erb", <<~ERB)
      <!DOCTYPE html>
      <html><head><meta charset="utf-8">#{head}<script src="/turbo.js"></script></head>
      <body>#{body}</body></html>
    ERB
    TestApp.layout = "page"
    TestApp.forget_templates
  end

  def write_file(path, bytes) = TestApp::ROOT.join(path).tap { |file| file.dirname.mkpath }.tap { _1.binwrite(bytes) }

  def action(name, &block) = TestApp.actions[name.to_s] = block

  def get(page, headers = {}) = TestApp.get("/#{page}", headers)

  def html(page, headers = {}) = get(page, headers).body.dup.force_encoding(Encoding::UTF_8)

  def render_erb(source)
    views(inline: source)
    html(:inline)
  end

  def dom(text) = Nokogiri::HTML5(text)

  def prefix_of(source) = "a#{Digest::SHA1.hexdigest(source)[0, 7]}"

  # A template in the original gem's manner: the helper first, its CSS last.
  def with_helper(css, body, tag: "<style>")
    "<% style_string, styles = scoped_css do %>#{tag}#{css}</style><% end %>#{body}<%= style_string %>"
  end

  # A template with CSS, whose body names its classes as `styles[:name]`. SetUps has another form.
  def styled(css, body) = with_helper(css, body)

  # A purple child, and a parent that turns its child green.
  def family
    attributes = "<%= splat_attributes(local_assigns.slice(:id, :class), styles[:child]) %>"
    views(_child: styled(".child{color:purple}", "<p #{attributes}>x</p>"),
          _parent: styled(".loud{color:green}", <<~ERB))
            <div><%= render "pages/child", id: id, class: styles[:loud] unless local_assigns[:empty] %></div>
          ERB
  end

  # Runs Ruby in a second process of the same app, with the same templates.
  def in_another_process(ruby, env = {})
    env = { "TEST_APP_ROOT" => TestApp::ROOT.to_s, "RUBYOPT" => plain_rubyopt, **env }
    # Without a UTF-8 locale, Ruby would refuse to print anything but ASCII.
    program = "$stdout.binmode; #{ruby}"
    output, errors, status = Open3.capture3(env, RbConfig.ruby, "-r", File.join(__dir__, "app"), "-e", program)
    raise "the other process failed:\n#{errors}" unless status.success?

    output
  end

  # As in development, for what asks on each request. Returns what was logged.
  def in_development
    allow(Rails.env).to receive(:development?).and_return(true)
    allow(ActionView::Resolver).to receive(:caching?).and_return(false)
    [].tap do |logged|
      allow(Rails.logger).to receive(:warn) { |message| logged << message }
      yield
    end
  end

  # The address and the CSS of the stylesheet that the page links to.
  def linked_from(page) = dom(page).at_css("link[rel=stylesheet]")["href"].then { [_1, TestApp.get(_1).body] }

  def plain_rubyopt = ENV.fetch("RUBYOPT", "").sub("-rrbs/test/setup", "")

  def with_settings(**settings)
    config = Rails.application.config.scoped_css
    before = settings.keys.to_h { |name| [name, config.public_send(name)] }
    settings.each { |name, value| config.public_send("#{name}=", value) }
    yield
  ensure
    before.each { |name, value| config.public_send("#{name}=", value) }
  end
end
