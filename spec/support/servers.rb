# frozen_string_literal: true

require "socket"
require "tempfile"

# Runs a server on a free port of localhost for the length of a block.
module Servers
  # Puma needs a compiled extension, which not every stack has.
  NAME = Gem::Specification.find_all_by_name("puma").any? ? "puma" : "webrick"

  # The command that serves a config.ru, or with `-b` its text, with no middleware added.
  def self.rackup(port, *arguments)
    ["rackup", "-s", NAME, "-E", "none", "-o", "127.0.0.1", "-p", port.to_s, "-O", "Silent", *arguments]
  end

  def self.run(command, port = nil)
    port ||= TCPServer.open("127.0.0.1", 0) { |server| server.addr[1] }
    log = Tempfile.new
    pid = Process.spawn(*command.call(port), out: File::NULL, err: log.path, chdir: File.expand_path("../..", __dir__))
    wait_for(port)
    yield(port, pid).tap { log.truncate(0) }
  ensure
    # What the server said matters only after a failure.
    $stderr.write(log.read) if log
    Process.kill("TERM", pid) && Process.wait(pid) if pid
  end

  def self.wait_for(port, tries = 600)
    TCPSocket.new("127.0.0.1", port).close
  rescue Errno::ECONNREFUSED
    raise if (tries -= 1).zero?

    sleep 0.1
    retry
  end
end
