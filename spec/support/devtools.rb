# frozen_string_literal: true

require "net/http"
require "websocket/driver"

# A DevTools session on the open page. Selenium's own commands give no events.
class Devtools
  attr_reader :url, :events

  def initialize(browser)
    address = browser.driver.browser.capabilities["goog:chromeOptions"]["debuggerAddress"].sub("localhost", "127.0.0.1")
    targets = JSON.parse(Net::HTTP.get(URI("http://#{address}/json")))
    @url = targets.find { _1["url"] == browser.current_url }["webSocketDebuggerUrl"]
    @socket = TCPSocket.new(*address.split(":"))
    @events = []
    @driver = WebSocket::Driver.client(self).tap(&:start)
    @driver.on(:message) { |message| @events << JSON.parse(message.data) }
  end

  def write(bytes) = @socket.write(bytes)

  def call(method, **params)
    @driver.text({ id: id = @events.size + 1, method:, params: }.to_json)
    @driver.parse(@socket.readpartial(1 << 16)) until (reply = @events.find { _1["id"] == id })
    reply.fetch("result")
  end

  def close = @socket.close
end
