# frozen_string_literal: true

RSpec.describe "limits and memory" do
  def in_fiber(&) = Fiber.new(&).resume

  it "gives each class its own name, however many have been seen before" do
    names = Array.new(3000) { "n#{_1}" }.each_slice(100).to_a * 2
    compiled = names.map { |some| ScopedCss.compile(some.map { ".#{_1}{}" }.join).styles.keys.map(&:name) }
    expect(compiled).to eq(names)
  end

  it "takes 16 MiB and refuses one byte more" do
    source = ".a{}".ljust(16 << 20)
    expect(ScopedCss.compile(source).styles.keys).to eq([:a])
    expect { Host.new.scoped_css { "#{source} " } }.to raise_error(ScopedCss::LimitError, /16 MiB/)
  end

  { ".a{" => "", "a:b{" => "", "@media a{" => "", ":is(" => "", ":global(" => "", "(" => "a{b:", "[" => "a{--b:",
    "var(--a," => "a{animation:", "selector(:not(" => "@supports " }.each do |opening, lead|
    it "takes #{lead}#{opening} to the depth limit on a Fiber, and refuses it beyond" do
      fits = lead + (opening * (99 / opening.count("{([")))
      expect(in_fiber { ScopedCss.compile(fits, keyframes: true) }).to be_a(ScopedCss::Sheet)
      expect { in_fiber { ScopedCss.compile(lead + (opening * 100_000), keyframes: true) } }
        .to raise_error(ScopedCss::LimitError, /100 levels/)
    end
  end

  it "follows a long chain of composes, and refuses one that would not fit in memory" do
    chain = ->(length) { "#{Array.new(length) { |n| ".c#{n}{composes:c#{n + 1}}" }.join}.c#{length}{}" }
    expect(in_fiber { ScopedCss.compile(chain.call(1000)) }.styles[:c0].split.size).to eq(1001)
    expect { in_fiber { ScopedCss.compile(chain.call(50_000)) } }.to raise_error(ScopedCss::LimitError, /composes/)
  end

  it "refuses attributes that contain themselves" do
    array = [].tap { |it| it << it }
    hash = {}.tap { |it| it[:a] = it }
    [array, { class: array }, { class: hash }, { data: hash }, { title: array }, { "data-a": array }].each do |argument|
      expect { in_fiber { Host.new.splat_attributes(argument) } }.to raise_error(ScopedCss::LimitError, /contains itself/)
    end
  end

  it "keeps neither sheets nor symbols of 300,000 distinct blocks" do
    counts = in_another_process(<<~'RUBY').split.map(&:to_i)
      host = Class.new { include ScopedCss::Helper; def capture = yield }
      300_000.times { |n| host.new.scoped_css { ".c#{n}{top:#{n}px}" } }
      GC.start
      puts ObjectSpace.each_object(ScopedCss.const_get(:Compile)::Sheet).count, Symbol.all_symbols.grep(/\Ac\d+\z/).size
    RUBY
    expect(counts).to match([be_between(1, 30_000), be_between(1, 30_000)])
  end

  describe "the cache of sheets" do
    let(:cache) { ScopedCss.const_get(:Prefixing)::HelperCache.new }
    let(:megabyte) { ".a{}".ljust(1 << 19) }

    def offer(key, source) = cache.find(key, source) || cache.add(key, source, false)

    it "lets no flood of one-off sources push out the others, and keeps one that comes again" do
      early = offer(0, ".early{}")
      (1..100).each { |key| offer(key, megabyte) }
      late = Array.new(3) { offer(101, ".late{}") }

      expect(offer(0, ".early{}")).to be(early)
      expect(cache.find(100, megabyte)).to be_nil
      expect(late.uniq(&:object_id).size).to eq(2)
    end

    it "shares no styles between views, whether it keeps a source or not" do
      (1..10).each { |key| offer(key, megabyte) }
      values = Array.new(4) { offer(0, ".b{}").own_styles[:b] << "!" }
      expect(values).to all(eq("#{prefix_of(".b{}")}-b!"))
    end

    it "knows the prefix of a source that it did not keep" do
      (1..10).each { |key| offer(key, megabyte) }
      one, other = %w[4920 20883].map { |width| "<style>.bar{width:#{width}px}</style>" }
      sheets = [offer(0, one), ScopedCss.const_get(:Compile)::Sheet.new(other, {})]
      expect(cache.find(0, one)).to be_nil
      expect(sheets.map { cache.prefix_of_another?(_1) }).to eq([false, true])
    end

    it "starts again when sources that recur fill it" do
      (1..100).each { |key| 2.times { offer(key, megabyte) } }
      expect((1..100).count { |key| cache.find(key, megabyte) }).to be_between(1, 32)
    end
  end

  it "gives each of many threads the right sheets" do
    sources = Array.new(200) { |n| ".thread#{n}{}" }
    threads = Array.new(8) do |seed|
      Thread.new { sources.shuffle(random: Random.new(seed)).to_h { |css| [css, Host.new.scoped_css { Thread.pass || css }[0]] } }
    end
    expect(threads.map(&:value)).to all(eq(sources.to_h { |css| [css, css.sub(".", ".#{prefix_of(css)}-")] }))
  end

  # `ruby` defines `work`, which prints a line. Returns its lines from a plain run, under stress and after compaction.
  def under_gc_stress(ruby)
    in_another_process(<<~RUBY).lines
      #{ruby}
      work.call
      GC.stress = 1
      work.call
      GC.stress = false
      GC.compact
      work.call
    RUBY
  end

  it "stamps and settles under GC stress and after compaction" do
    views(_card: "<style scoped>.a{composes:b}.b{top:0}</style><p class='a <%= klass %>'><%= icon %><%= yield %></p>",
          _page: '<style scoped>.c{top:0}</style><%= render("pages/card", klass: "c", icon: tag.i) { tag.b } %><%= capture { tag.u }.to_str %>')
    results = under_gc_stress(<<~RUBY)
      ScopedCss.configure { _1.scoping = :attribute }
      work = -> { p PagesController.new.view_context.render("pages/page") }
    RUBY
    expect(results).to match([a_string_including("<i data-a", "a c b", "&lt;u&gt;"), results[0], results[0]])
  end

  it "is right under GC stress and after compaction" do
    results = under_gc_stress(<<~'RUBY')
      host = Class.new { include ScopedCss::Helper; def capture = yield }
      work = lambda do
        view = host.new
        stored = view.scoped_css_fragment { view.scoped_css { "<style>.a{composes:\u00e9}.\u00e9{}</style>" }[0] }
        puts [stored, ScopedCss.compile(".b{}.c{}").styles, view.splat_attributes({ id: 1, data: { a: [:b] } }, ["c"])].inspect
      end
    RUBY
    expect(results).to match([a_string_including("data-scoped-css", "-é", "data-a"), results[0], results[0]])
  end
end
