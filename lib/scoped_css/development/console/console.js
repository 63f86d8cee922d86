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
  /**
   * By mark, the elements without it that have taken the place of ones with it.
   * @type {Map<string, Set<Element>>}
   */
  const standIns = new Map();
  let timer = 0;
  let deadline = Infinity;

  /**
   * A template's outermost element has nothing of the template's around it. So if a stream or a
   * sanitizer takes its mark, only the change itself shows whose it was.
   * @param {MutationRecord[]} records
   */
  function noteStandIns(records) {
    /** @type {(mark: string, element: Element) => void} */
    const note = (mark, element) => {
      if (MARK.test(mark) && !element.getAttributeNames().some((name) => MARK.test(name))) {
        standIns.set(mark, (standIns.get(mark) ?? new Set()).add(element));
      }
    };
    /** @type {(element: Element) => string} */
    const likeness = (element) => element.id ? `#${element.id}` : `${element.localName}.${element.getAttribute("class")}`;
    /** @type {(nodes: NodeList) => Element[]} */
    const named = (nodes) => [...nodes].filter((it) => it instanceof Element).filter((it) => it.matches("[id], [class]"));

    // Turbo's visits replace the body, and the old page's rules go with it.
    for (const { target, attributeName, addedNodes, removedNodes } of records.filter((it) => it.target !== document.documentElement)) {
      if (attributeName && target instanceof Element) note(attributeName, target);
      const removed = new Map(named(removedNodes).map((it) => [likeness(it), it]));
      for (const added of named(addedNodes)) {
        const old = removed.get(likeness(added));
        old?.getAttributeNames().filter((name) => old.getAttribute(name) === "").forEach((name) => note(name, added));
      }
    }
  }

  function marksOnPage() {
    for (const [mark, elements] of standIns) {
      elements.forEach((element) => element.isConnected || elements.delete(element));
      if (elements.size === 0) standIns.delete(mark);
    }
    const names = new Set(standIns.keys());
    for (const element of document.querySelectorAll("*")) {
      // A template with no element of its own shows only in the marks of its guests.
      for (const name of element.getAttributeNames()) names.add(name.replace(/-(child|slotted)$/, ""));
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
   * The elements that match, or none if this browser cannot read the selector.
   * @param {string} selector
   * @param {ParentNode} root
   */
  function matches(selector, root = document) {
    try {
      return [...root.querySelectorAll(selector)];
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
    if ([...standIns.get(mark) ?? []].some((standIn) => standIn.contains(element))) {
      return "the element that it would match is no longer this template's: a stream or a script wrote it anew, or removed its mark";
    }
    if (element.localName === "turbo-frame" && element.querySelector(`:scope > ${own}`)) {
      return "the <turbo-frame> that it would match is not this template's: Turbo keeps the frame that the page first had";
    }
  }

  /**
   * The advice for a rule. It offers a new selector only if that selector matches the element.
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
    const roots = [document, ...[...document.getElementsByTagName("template")].map((it) => it.content)];
    const ofOwn = rule.selectors.flatMap((it) => [it.scoped, it.in_any_state]);
    if (ofOwn.some((selector) => roots.some((root) => matches(selector, root).length > 0))) return;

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

  new MutationObserver((records) => {
    noteStandIns(records);
    lookSoon();
  }).observe(document, { subtree: true, childList: true, attributes: true });
  addEventListener("resize", lookSoon);
  // The CSS may have been edited since the last visit.
  addEventListener("turbo:render", () => rulesByMark.clear());
  addEventListener("scoped_css:swapped", () => rulesByMark.clear());
  lookSoon();
})();
