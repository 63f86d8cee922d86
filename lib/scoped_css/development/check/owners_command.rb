# frozen_string_literal: true

module ScopedCss
  module Check
    # `bin/rails scoped_css:owners`
    class OwnersCommand
      STYLESHEETS = "app/{assets,javascript,frontend}/**/*.{css,scss,sass,less,css.erb}"
      NONE = "the app has no stylesheet in app/assets. Name one, as in \"scoped_css:owners[path/to/site.css]\"."
      COUNTS = { one: "to move to one owner", few: "to move to a shared file", leave: "to leave",
                 dead: "that may be dead" }.freeze

      def initialize(compiler)
        @compiler = compiler
        @root = Support::Environment.application.root.to_s
      end

      # Reports on the stylesheets with these paths, or else on all. Returns whether each could be read.
      def run(paths)
        found = Dir.glob(STYLESHEETS, base: @root).grep_v(Project::BUILT).map { File.join(@root, _1) }
        asked = paths.empty? ? found : paths.map { File.expand_path(_1, @root) }.uniq
        warn("scoped_css: #{NONE}") if asked.empty?
        Support::Memo.with({}) do
          # The stylesheets that were not asked for are read too, because their rules may tie with the rules that move.
          sheets = (found | asked).sort.to_h { [_1, read(_1, is_asked: asked.include?(_1))] }
          shown = sheets.values_at(*asked)
          report(sheets.values.compact, shown) if shown.any?
          shown.any? && shown.all?
        end
      end

      private

      def read(file, is_asked:)
        GlobalSheet.new(@compiler, file)
      rescue Error => e
        warn("scoped_css: #{e.message.delete_prefix("#{@root}/")}") if is_asked
        nil
      end

      def report(sheets, shown)
        @rules = sheets.flat_map(&:rules)
        files = ClassSources.new(Project.new(Sources::Tree.new(@compiler))).to_a
        @verdicts = Native.owners(sheets.map(&:native), files)
        indexes = @rules.each_index.select { shown.include?(@rules[_1].sheet) }
        indexes.each { puts(line(_1)) }
        puts(counts(indexes.map { @verdicts[_1][:kind] }))
      end

      def line(index)
        rule = @rules[index]
        verdict = @verdicts[index]
        advice = %i[one few].include?(verdict[:kind]) ? "#{how_to_move(index)}.#{ties(verdict[:rivals])}" : "."
        "#{rule.place}: #{rule.selector} #{verdict[:message]}#{advice}"
      end

      def how_to_move(index)
        rule = @rules[index]
        parts_ways = @verdicts[index + 1, rule.nested].any? { _1[:message] != @verdicts[index][:message] }
        layer = ", inside @layer #{rule.layer}".rstrip if rule.layer
        "#{layer}#{", but go by each nested rule's own line" if parts_ways}"
      end

      def ties(rivals)
        return if rivals.empty?

        named = rivals.map { |index, property| "#{@rules[index].selector} (#{@rules[index].place}) for #{property}" }
        " Once moved it comes later, and beats #{named.join(", and ")}."
      end

      def counts(kinds)
        each = COUNTS.map { |kind, words| "#{kinds.count(kind)} #{words}" }
        "scoped_css: #{kinds.size} #{kinds.one? ? "rule" : "rules"}: #{each.join(", ")}."
      end
    end
  end
end
