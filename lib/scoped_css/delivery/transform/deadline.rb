# frozen_string_literal: true

module ScopedCss
  module Transform
    # Keeps a tool that hangs from hanging a request or a deploy.
    module Deadline
      SECONDS = 30
      # A large app's CSS gets one more second for every this many bytes.
      BYTES_PER_SECOND = 100_000

      # The block's value. It runs in a thread, since `Timeout` cannot end code that waits for a child process.
      def self.for(name, css, &block)
        limit = SECONDS + (css.bytesize / BYTES_PER_SECOND)
        worker = Thread.new do
          Thread.current.report_on_exception = false
          block.call
        end
        return worker.value if worker.join(limit)

        raise TransformError, "#{name} did not finish in #{limit} seconds. Run it by hand to see what it waits for."
      ensure
        worker&.kill
      end
    end
  end
end
