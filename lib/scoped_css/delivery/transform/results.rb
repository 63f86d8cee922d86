# frozen_string_literal: true

module ScopedCss
  module Transform
    # For each text that went into a tool, its `Result` or its `Failure`.
    class Results
      # `assets:precompile` writes this, so that a server has transformed CSS for mail and for inline styles.
      FILE_NAME = "#{Compile::Asset::NAMESPACE}_transform.json".freeze

      class << self
        def key(text) = Digest::SHA256.base64digest(text)

        # Nil if the app has not been precompiled with a transform.
        def precompiled(pipeline)
          name = pipeline.precompiled(FILE_NAME) or return
          file = File.join(pipeline.output_folder, name)
          return parse(File.read(file, encoding: Encoding::UTF_8)) if File.file?(file)

          raise TransformError, "#{file} is missing. It has the results of config.scoped_css.transform, which a " \
                                "precompiled app never runs. Deploy that file with the manifest."
        end

        private

        def parse(json)
          shared, texts = JSON.parse(json).values_at("shared", "texts")
          new(texts.transform_values { |text, index| Result.new(text, *shared[index]) })
        end
      end

      # `outcomes` are by `key`. `inputs` are those of the run, and nil for results that were read from the file.
      def initialize(outcomes, inputs = nil)
        @outcomes = outcomes
        @inputs = inputs
      end

      def precompiled? = @inputs.nil?

      def include?(text) = @outcomes.key?(Results.key(text))

      # Raises its failure as an error in `css`.
      def fetch(text, css) = @outcomes.fetch(Results.key(text)).tap { raise _1.error_in(css) if _1.is_a?(Failure) }

      def raise_failures
        messages = (@inputs || {}).filter_map do |text, css|
          @outcomes[Results.key(text)].then { _1.error_in(css).message if _1.is_a?(Failure) }
        end
        messages.empty? ? self : raise(TransformError, messages.uniq.join("\n"))
      end

      def to_asset
        shared = Hash.new { |all, pair| all[pair] = all.size }
        texts = @outcomes.transform_values { [_1.text, shared[[_1.before, _1.after]]] }
        Compile::Asset.new(FILE_NAME, JSON.generate(shared: shared.keys, texts:))
      end
    end
  end
end
