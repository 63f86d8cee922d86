// In development, says in the console why a scoped rule styles nothing. The server gives each rule as
// selectors, and the browser's own engine tries them. See ext/core/src/console/mod.rs for the fields.
(() => {
  /**
   * @typedef {{ written: string, scoped: string }} Fix
   * @typedef {{ written: string, scoped: string, in_any_state: string, lifted: string, fixes: Fix[] }} Selector
   * @typedef {{ media: string } | { supports: string }} Condition
   * @typedef {{ place: string, written: string, conditions: Condition[], selectors: Selector[] }} Rule
   */

  const STARTED = Symbol.for("scoped_css.console");
  const MARK = /^data-a[0-9a-f]{10}$/;
  const QUIET_MS = 250;
  // A page that never stops changing is still looked at.
  const LONGEST_WAIT_MS = 1000;
  // Servers limit the length of an address.
  const MARKS_PER_REQUEST = 100;

  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement) || STARTED in window) return;
  Object.defineProperty(window, STARTED, { value: true });

  const address = new URL("console.json", script.src);
  /** @type {Map<string, Promise<Rule[]>>} */
  const rulesByMark = new Map();
  /** @type {Set<string>} */
  const said = new Set();
  let timer = 0;
  let deadline = Infinity;

  function marksOnPage() {
    /** @type {Set<string>} */
    const names = new Set();
    for (const element of document.querySelectorAll("*")) {
      for (const name of element.getAttributeNames()) names.add(name);
    }
    return [...names].filter((name) => MARK.test(name));
  }

  /** @param {string[]} marks */
  function request(marks) {
    const missing = marks.filter((mark) => !rulesByMark.has(mark));
    while (missing.length > 0) {
      const some = missing.splice(0, MARKS_PER_REQUEST);
      // The server may be restarting. The next visit asks again.
      const answer = fetch(`${address}?${some.join("&")}`).then((response) => response.json()).catch(() => ({}));
      for (const mark of some) rulesByMark.set(mark, answer.then((rules) => rules[mark] ?? []));
    }
  }

  /**
   * Nothing, if this browser cannot read the selector.
   * @param {string} selector
   */
  function matches(selector) {
    try {
      return [...document.querySelectorAll(selector)];
    } catch {
      return [];
    }
  }

  /** @param {Condition} condition */
  function holds(condition) {
    return "media" in condition ? matchMedia(condition.media).matches : CSS.supports(condition.supports);
  }

  /**
   * Why the template's rule does not reach the element. Nothing, if the two are unrelated.
   * @param {Element} element
   * @param {string} mark
   */
  function cause(element, mark) {
    const own = `[${mark}=""]`;
    if (element.parentElement?.closest(own)) {
      return "the element that it would match is not this template's: a partial, a component, a stream or a script wrote it";
    }
    if (element.localName === "turbo-frame" && element.querySelector(`:scope > ${own}`)) {
      return "the <turbo-frame> that it would match is not this template's: Turbo keeps the frame that the page first had";
    }
  }

  /**
   * Names only a selector that does match the element.
   * @param {Rule} rule
   * @param {Selector} selector
   * @param {Element} element
   */
  function advice(rule, selector, element) {
    const fix = selector.fixes.find(({ scoped }) => matches(scoped).includes(element));
    if (!fix) return "Move the rule to the template that writes the element";
    return `Write \`${fix.written}\`${rule.selectors.length > 1 ? ` for \`${selector.written}\`` : ""}`;
  }

  /**
   * @param {Rule} rule
   * @param {string} mark
   */
  function explain(rule, mark) {
    const heading = `scoped_css: ${rule.place}: \`${rule.written.replace(/\s+/g, " ")}\` styles nothing`;
    if (said.has(heading) || !rule.conditions.every(holds)) return;
    if (rule.selectors.some((it) => matches(it.in_any_state).length > 0 || matches(it.scoped).length > 0)) return;

    for (const selector of rule.selectors) {
      const element = matches(selector.lifted).find((it) => cause(it, mark));
      if (!element) continue;

      said.add(heading);
      const message = `${heading}, because ${cause(element, mark)}. ${advice(rule, selector, element)}. ` +
        "If this is as you meant it, put /* scoped_css:ignore */ before the rule.";
      // The console would take a % in a selector for a placeholder.
      console.warn(message.replace(/%(?=[%cdfioOs])/g, "%%"), element);
      return;
    }
  }

  async function look() {
    deadline = Infinity;
    const marks = marksOnPage();
    request(marks);
    const rules = await Promise.all(marks.map((mark) => rulesByMark.get(mark)));
    // Turbo's preview is an old copy of the page.
    if (document.documentElement.hasAttribute("data-turbo-preview")) return;
    marks.forEach((mark, index) => rules[index]?.forEach((rule) => explain(rule, mark)));
  }

  function lookSoon() {
    deadline = Math.min(deadline, performance.now() + LONGEST_WAIT_MS);
    clearTimeout(timer);
    timer = setTimeout(look, Math.min(QUIET_MS, deadline - performance.now()));
  }

  new MutationObserver(lookSoon).observe(document, { subtree: true, childList: true, attributes: true });
  addEventListener("resize", lookSoon);
  // The CSS may have been edited since the last visit.
  addEventListener("turbo:render", () => rulesByMark.clear());
  lookSoon();
})();
