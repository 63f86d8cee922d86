# frozen_string_literal: true

RSpec.describe "a Turbo update under a nonce for each request" do
  # Gives each new element's colour at the moment that it enters the page.
  let(:steps) { <<~JS }
    const arrival = (id, act) => new Promise((resolve) => {
      new MutationObserver(() => {
        const element = document.getElementById(id);
        if (element) resolve(getComputedStyle(element).color);
      }).observe(document, { childList: true, subtree: true });
      act();
    });
    window.steps = async () => [
      await arrival("visited", () => Turbo.visit("/visited")),
      await arrival("framed", () => document.getElementById("f").src = "/framed"),
      await arrival("streamed", async () => Turbo.renderStreamMessage(await (await fetch("/streamed")).text()))
    ];
  JS

  def start_with(script) = views(start: "<%= javascript_tag(nonce: true) do %>#{steps}#{script}<% end %>")

  before do
    TestApp.csp = Pages::STRICT
    layout("<%= scoped_css_tags %>")
    part = ->(id) { %(<style scoped>.#{id} { color: green }</style><p id="#{id}" class="#{id}"></p>) }
    views(visited: %(#{part["visited"]}<turbo-frame id="f"></turbo-frame>), framed: %(<turbo-frame id="f">#{part["framed"]}</turbo-frame>),
          streamed: %(<turbo-stream action="after" target="f"><template>#{part["streamed"]}</template></turbo-stream>))
    action(:streamed) { render "pages/streamed", layout: false }
  end

  it "is never shown unstyled in Firefox" do
    need_programs(:firefox)

    start_with('steps().then((colors) => fetch("/report", { method: "POST", body: JSON.stringify(colors) }))')
    expect(Firefox.report_from(:start)).to eq([Browser::GREEN] * 3)
  end

  context "when the check is slow", :browser do
    def colors(script = "")
      start_with(<<~JS + script)
        const verify = crypto.subtle.verify.bind(crypto.subtle);
        crypto.subtle.verify = (...all) => new Promise((resolve) => setTimeout(resolve, 150)).then(() => verify(...all));
      JS
      visit :start
      browser.evaluate_async_script("steps().then(arguments[0])")
    end

    it "waits for it" do
      expect(colors).to eq([Browser::GREEN] * 3)
    end

    it "waits for both it and an app that pauses the render" do
      expect(colors(<<~JS)).to eq([Browser::GREEN] * 3)
        addEventListener("turbo:before-frame-render", (event) => { event.preventDefault(); event.detail.resume() });
        addEventListener("turbo:before-render", (event) => {
          event.preventDefault();
          setTimeout(() => { window.wasEarly = !!document.getElementById("visited"); event.detail.resume() }, 400);
        });
      JS
      expect(js("window.wasEarly")).to be(false)
    end
  end
end
