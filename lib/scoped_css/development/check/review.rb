# frozen_string_literal: true

module ScopedCss
  module Check
    # The findings for one view or component.
    class Review
      NO_INCLUDE = "no component uses this CSS file, so it is never sent. " \
                   "Add `include ScopedCss::Component` to the component"
      NO_SETTING = "a CSS file beside a view counts only under attribute scoping, so this one is never sent. " \
                   "Set config.scoped_css.scoping = :attribute"
      NO_OWNER = "no template or component uses this CSS file, so it is never sent. " \
                 "Name it after one, as _card.css beside _card.html.erb"
      NOT_READ = "only plain CSS in a file that ends in .css is used, so this one is never sent. " \
                 "Rename it to %s and keep it to plain CSS"
      OR_IGNORE = ", or if something else loads it, start it with /* scoped_css:ignore-file */"

      def initialize(project, unit)
        @project = project
        @unit = unit
      end

      def findings = (@unit.sources.flat_map { in_source(_1) } + in_unread_styles).uniq.sort_by(&:order)

      private

      # One bad file does not stop the check.
      def in_source(source)
        return in_css_file(source) if source.css?

        source.markup? || source.ruby? ? in_code(source) + in_css(source) : []
      rescue Error => e
        [Finding.of_error(source, e)]
      rescue StandardError, ScriptError => e
        [Finding.at(source, 1, 1, "this file cannot be checked, because of #{e.class}: #{e.message}")]
      end

      def in_css_file(source)
        return [] if source.ignored?
        return in_css(source) if @project.tree.used?(source)

        reason = @unit.files.any?(&:markup?) && CONFIGURATION.scoping != :attribute ? NO_SETTING : NO_OWNER
        [Finding.at(source, 1, 1, (lacks_include? ? NO_INCLUDE : reason) + OR_IGNORE)]
      end

      def in_unread_styles
        unread = @project.tree.unread_styles(@unit)
        return [] if unread.empty? || (@unit.ruby ? lacks_include? : CONFIGURATION.scoping != :attribute)

        unread.reject { _1.ignored? || built?(_1) }.map do |source|
          Finding.at(source, 1, 1, format(NOT_READ, "#{File.basename(source.name)}.css") + OR_IGNORE, warning: true)
        end
      end

      # Sass and its like write card.css from card.scss.
      def built?(source)
        %w[scss sass less pcss].include?(source.language) && @unit.files.any? { _1.css? && _1.stem == source.stem }
      end

      def lacks_include? = @unit.components.any? { !(_1 < Component) }

      def in_code(source)
        return [] unless source.bytes.include?("scoped")

        source.shared!
        source.unscoped_styles.first&.then { raise _1 }
        Finding.all_in(source, source.text, @project.usage(source).findings + syntax_errors(source))
      end

      def syntax_errors(source)
        fault = (source.css && source.rewriter.syntax_error) or return []
        [{ **fault, message: "the Ruby here cannot be read: #{fault[:message]}. Correct it", warning: false }]
      end

      def in_css(source)
        css = source.css or return []
        owners = owners_of(source)
        outcome = css.locating_errors { ask_core(source, css, owners) }
        own = untransformed(outcome[:findings], css).map { { **_1, offset: css.offset_in_text(_1[:offset]) } }
        Finding.all_in(source, css.text, own) +
          owners.zip(outcome[:in_owners]).flat_map { |owner, found| Finding.all_in(owner, owner.text, found) }
      end

      # A transform takes care of Tailwind's syntax.
      def untransformed(findings, css)
        offsets = CONFIGURATION.transform ? Native.tailwind_syntax(css.source).to_h : {}
        findings.reject { offsets.key?(_1[:offset]) }
      end

      def ask_core(source, css, owners)
        renamed = @project.usage(source) unless source.css? || css.options[:path]
        usages = owners.map { @project.usage(_1) }
        options = { **css.options, renamed:, owners: usages, helpers: @project.helpers.called_by(usages) }
        Native.check(css.source, options, Surroundings.new(@project, users_of(source), source.file))
      end

      def users_of(source)
        return [@unit] unless source.css?

        @project.tree.sharing(source) | (@project.tree.beside_its_user?(source) ? [@unit] : [])
      end

      # The templates and Ruby whose elements the CSS styles.
      def owners_of(source) = users_of(source).flat_map { owners_in(_1, source) }.uniq

      def owners_in(unit, source)
        return source.css? ? unit.sources.select(&:markup?) : [source] unless unit.ruby

        sources = [unit, *@project.tree.graph.family(unit)].flat_map(&:sources)
        sources.select { _1.ruby? || (source.css? ? _1.markup? : _1.equal?(source)) }
      end
    end
  end
end
