# frozen_string_literal: true

# Each example makes pairs of sheets that must style the same elements of a random tree, with the same specificity.
RSpec.describe "the shapes of scoped selectors", :browser do
  let(:random) { Random.new(Integer(ENV.fetch("SHAPES_SEED", 1))) }
  let(:mark) { compiled("")[:mark] }
  # The rivals come later, and have a property each. Which of them win shows the specificity.
  let(:compare) do
    <<~JS
      (pairs => {
        const rivals = { top: "*", left: ":is(*, a)", right: ":is(*, .a)", bottom: ":is(*, a.a)", width: ":is(*, .a.a)" };
        const later = Object.entries(rivals).map(([name, selector]) => `${selector} { ${name}: 2px }`).join("");
        const sheet = new CSSStyleSheet(), elements = [...document.querySelectorAll("*")];
        document.adoptedStyleSheets = [sheet];
        const styled = (css) => {
          sheet.replaceSync(css.replaceAll("order:1", `order:1;${Object.keys(rivals).map(name => `${name}:1px`).join(";")}`) + later);
          return elements.map(element => element.computedStyleMap()).map(map => ["order", ...Object.keys(rivals)].map(name => `${map.get(name)}`[0]).join("")).join(" ");
        };
        return pairs.map(pair => pair.map(styled)).map(([one, other]) => [one === other, /(^| )1/.test(one)]);
      })(arguments[0])
    JS
  end

  def compiled(css, confine = :part) = ScopedCss.const_get(:Native).compile(css, css, { path: "card", confine: })

  def scoped(...) = compiled(...)[:css]

  def pick(*choices) = choices.sample(random:)

  def compound = pick("*", "*", "div", "span", ".a", ".b", "div.a", ":first-child", ":not(.a)", ":is(span, .b)")

  def chain(length = random.rand(1..2)) = Array.new(length) { compound }.reduce { |all, one| all + pick(" ", " ", " > ", " + ", " ~ ") + one }

  def deep_choice(ancestor)
    subject = compound
    ["#{ancestor || ""} :deep(#{subject})", "#{":where(#{ancestor})" if ancestor} :deep(:where(#{subject}))"]
  end

  def tree(depth)
    Array.new(depth.zero? ? 0 : random.rand(2..3)) do
      name = pick("div", "span")
      %(<#{name} class="#{pick("", "a", "b", "a b")}" #{pick("", "", mark, %(#{mark}="a"), %(#{mark}="b"))}>#{tree(depth - 1)}</#{name}>)
    end.join
  end

  def expect_same(pairs)
    page = "<!DOCTYPE html><html #{mark}><body #{mark}>#{tree(4)}"
    action(:tree) { send_data page, type: "text/html", disposition: "inline" }
    visit :tree
    results = js(compare, pairs)
    expect(pairs.zip(results).reject { |_, (is_same, _)| is_same }.map(&:first)).to eq([])
    expect(results.count(&:last)).to be > pairs.size / 3
  end

  it "gives children what the one guard of earlier releases gave" do
    pairs = Array.new(150) do
      subject = compound
      outer = chain
      inner = "> #{pick("", "", "#{compound} + ", "#{compound} ~ ")}#{subject}"
      passed = subject.sub(":not(.a)", "").scan(/\.(\w)/).map { |(name)| %(,[#{mark}~="#{name}"]) }.join
      form = pick("%s %s{order:1}", "%s{%s{order:1}}", "%s{& %s{order:1}}", "%s %s{&:not(a){order:1}}", "@scope (%s){%s{order:1}}")
      [scoped(format(form, outer, inner)), format(form, outer, %(#{inner}:where([#{mark}=""]#{passed},[#{mark}]>*)))]
    end
    expect(pairs.count { |ours, _| ours.include?(":where([#{mark}])") }).to be > 50
    expect_same(pairs)
  end

  it "gives :deep() in a choice what it gives in a selector of its own" do
    pairs = Array.new(150) do
      before = pick("", "#{chain(1)} ")
      after = pick("", "", " #{compound}")
      # Each is written for :where(), and then alone. One with an ancestor can leave its brackets only at the start.
      choices = Array.new(random.rand(1..2)) { deep_choice(before.empty? && pick(nil, chain)) }
      choices += pick([], [compound.then { [_1, ":where(#{_1})"] }])
      inside = format(pick("%s", ":is(%s)"), choices.shuffle(random:).map(&:first).join(", "))
      form = before.empty? ? "%s{order:1}" : pick("%s{order:1}", "div{%s{order:1}}")
      ["#{before}:where(#{inside})#{after}", choices.map { "#{before}#{_1.last}#{after}" }.join(", ")].map { scoped(format(form, _1)) }
    end
    expect_same(pairs)
  end

  it "gives a layout on its own page what it gives any template" do
    pairs = Array.new(100) { "#{pick(chain, chain(3), ":deep(#{compound})", "#{chain} :deep(#{compound})")}{order:1}" }
    expect_same(pairs.map { |css| [scoped(css, :document), scoped(css)] })
  end
end
