# frozen_string_literal: true

module ScopedCss
  module Transform
    # The entry point of `Transform`. It gives a sheet the CSS that the `transform` setting has made of it.
    class Transformer
      NOT_PRECOMPILED = "config.scoped_css.transform has not seen this CSS, and a precompiled app never runs it. " \
                        "Put the CSS into a file among the app's views or components, and precompile again"
      MAX_STRAYS = 1000
      READING = :scoped_css_reading_for_transform

      def initialize(compiler, sources)
        @compiler = compiler
        @sources = sources
        @lock = Mutex.new
        @tools = {}
        @strays = Support::BoundedCache.new(MAX_STRAYS)
        @kept = @last_run = nil
      end

      def takes?(css) = tool.takes?(css.source)

      # The transform never sees the asset host, which may differ between precompiling and serving.
      def sheet(css, resolver)
        local = resolver&.without_host
        plain = css.scoped(local)
        parts = Native.style_texts(plain.css).map { result_for(_1, css) }
        alone = with_texts(plain, parts.map { tool.alone(_1) })
        plain.transformed({ **alone, css: with_host(alone[:css], css, local, resolver) },
                          with_texts(plain, parts.map(&:text))[:css], parts.map { [_1.before, _1.after] })
      end

      # The results for all of the app's CSS. While templates reload, an edit gives another object.
      def results
        Support::Memo.once(self) do
          tree = @sources.tree if Support::Environment.reloading?
          kept([tool, tree, tree && tool.stamp]) do
            pipeline = @compiler.assets.pipeline
            (Results.precompiled(pipeline) unless tree) || run(tree || @sources.tree, pipeline)
          end
        end
      end

      # Runs the tool on all of the app's CSS, ignoring any results that were precompiled before.
      def precompile(tree, pipeline)
        @kept = nil
        HelperCss.refuse_in(tree)
        kept([tool, nil, nil]) { run(tree, pipeline) }.raise_failures
      end

      private

      def tool
        setting = @compiler.configuration.transform
        @tools[setting] ||= setting == :tailwind ? Tailwind.new(Support::Environment.root) : Callable.new(setting)
      end

      def kept(state)
        kept_state, results = @kept
        kept_state == state ? results : yield.tap { @kept = [state, _1] }
      end

      def run(tree, pipeline)
        inputs = reading { Inputs.new(tree, pipeline, tool).to_h }
        @lock.synchronize { (@last_run = Run.new(tool, inputs, @last_run)).results }
      end

      # Reading the sources loads components, and that may compile a template before there are any results.
      def reading(&block)
        Thread.current[READING] = true
        Support::Memo.with({}, &block)
      ensure
        Thread.current[READING] = nil
      end

      def result_for(text, css)
        all = results unless Thread.current[READING] || !Support::Environment.application
        return all.fetch(text, css) if all&.include?(text)
        raise Failure.new(NOT_PRECOMPILED, 0).error_in(css) if all&.precompiled?

        @strays[[tool, tool.stamp, text]] || transform_stray(text, css)
      end

      # For CSS that is in none of the app's files, such as that of `render inline:` or of a component's preview.
      def transform_stray(text, css)
        result = Run.new(tool, { text => css }).results.fetch(text, css)
        @strays.store([tool, tool.stamp, text], result)
      end

      def with_texts(plain, texts) = Native.with_style_texts(plain.css, plain.id, texts, @compiler.configuration.layer)

      def with_host(text, css, local, resolver)
        return text unless resolver && css.addresses?

        hosted = local.replacements(css.source).values.zip(resolver.replacements(css.source).values).to_h
        text.gsub(/(?<=["'(])#{Regexp.union(hosted.keys)}/, hosted)
      end
    end
  end
end
