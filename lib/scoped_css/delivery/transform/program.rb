# frozen_string_literal: true

require "open3"

module ScopedCss
  module Transform
    # A program that reads CSS and prints CSS. It is started without a shell.
    class Program
      # Colours, the banner and the box that Tailwind draws around a message.
      DECORATION = /^≈ .*$|^Error:$|^[┌└].*$|^│ ?(?:Error: )?/
      COLOUR = /\e\[[\d;]*m/
      # What `env` exits with when it cannot find the `node` that a script asks for.
      NOT_FOUND = 127

      def initialize(name, command, folder)
        @name = name
        @command = command
        @folder = folder
      end

      def call(css)
        output, errors, status = run(css)
        return output if status.success?

        message = errors.gsub(COLOUR, "").gsub(DECORATION, "").strip
        raise Refusal, message if status.exited? && status.exitstatus != NOT_FOUND && !message.empty?

        raise TransformError, "#{@name} could not run: #{@command.first} ended with #{status}. #{message}".strip
      rescue SystemCallError => e
        raise TransformError, "#{@name} could not be started: #{e.message}. Install it again."
      end

      private

      def run(css)
        Open3.popen3(*@command, chdir: @folder, **(Gem.win_platform? ? {} : { pgroup: true })) do |*pipes, process|
          Deadline.for(@name, css) { [*exchange(css, *pipes), process.value] }
        rescue Exception # rubocop:disable Lint/RescueException -- Ctrl-C does not reach another process group.
          stop(process.pid)
          raise
        end
      end

      def exchange(css, input, *outputs)
        readers = outputs.map { |pipe| Thread.new { read(pipe) } }
        write(css, input)
        readers.map(&:value)
      end

      def read(pipe)
        pipe.binmode.read.force_encoding(Encoding::UTF_8).scrub
      rescue IOError
        ""
      end

      # A program that fails early does not read its input.
      def write(css, input)
        input.binmode.write(css)
        input.close
      rescue Errno::EPIPE
        nil
      end

      def stop(pid)
        Process.kill("KILL", Gem.win_platform? ? pid : -pid)
      rescue SystemCallError
        nil
      end
    end
  end
end
