# frozen_string_literal: true

module ScopedCss
  module Sources
    # In development, logs each `<style scoped>` that a finished page still has, with the file that it likely came from.
    module LeakedStyles
      FILES = "{app,lib}/**/*.{erb,herb,haml,slim,html,raw,svg,md,markdown,liquid,arb,builder,rb}"
      # The helper keeps the tag as it was written. Its CSS may come from a cache, so it is also known by its classes.
      HELPERS_CLASS = /\.a\h{7}-/
      MAX_WARNINGS = 5
      CAUSES = Support::BoundedCache.new(100)

      class << self
        # `sheets` are those that the page has used.
        def warn(html, sheets)
          leaked(html, sheets).first(MAX_WARNINGS).each do |css|
            start = css.strip.byteslice(0, 60)[/.*/].strip
            cause = CAUSES[css] || CAUSES.store(css, cause_of(start))
            Support::Environment.warn("scoped_css: this page has a <style scoped> that was not scoped, so it applies " \
                                      "to the whole page. It starts with #{shown(start)}. #{cause}")
          end
        end

        private

        def leaked(html, sheets)
          texts = Native.style_elements(html).select { _1[:scoped] }.map { _1[:text] }.uniq.grep_v(HELPERS_CLASS)
          texts.empty? ? texts : texts - sheets.flat_map { |sheet| Native.style_elements(sheet.css).map { _1[:text] } }
        end

        def shown(bytes) = bytes.dup.force_encoding(Encoding::UTF_8).scrub.inspect

        def cause_of(start)
          file = file_with(start)
          return "It is likely from #{file}. #{advice(file)}" if file

          "No file in app/ or lib/ has that CSS, so it is likely from a gem or from stored HTML that is printed raw. " \
            "Move the CSS into the template that prints the HTML."
        end

        def file_with(css)
          root = Support::Environment.application&.root or return
          Dir.glob(FILES, base: root).find do |file|
            File.binread(root.join(file)).then { _1.include?(css) && _1.match?(/scoped/i) }
          rescue SystemCallError
            false
          end
        end

        def advice(file)
          case file
          when %r{\Aapp/(?:cells|concepts)/}
            "A Cell's templates are not scoped. Move the CSS into the template that calls the Cell."
          when /\.h?erb\z/
            "Ruby prints the tag there, or a library compiles that file without Rails' ERB handler. Write the tag " \
            "as HTML, in a template that Rails renders."
          when /\.rb\z/
            "A tag that Ruby prints is not scoped. Move the CSS into a template, or a CSS file beside one."
          else
            css_file = File.basename(Compile::CssFiles.beside(file))
            "Only ERB can have a <style scoped>. Move the CSS to #{css_file}, which needs attribute scoping."
          end
        end
      end
    end
  end
end
