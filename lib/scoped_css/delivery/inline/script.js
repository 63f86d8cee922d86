// Keeps our styles in the head, once and in order, as Turbo brings more of them, and gives
// the page's nonce to those that the server signed. docs/architecture.md explains the steps.
// Lines that start as comments are left out of the page, so keep comments on lines of their own.
(() => {
  const STARTED = Symbol.for("scoped_css");
  const script = document.currentScript;
  if (!script || STARTED in window) return;
  Object.defineProperty(window, STARTED, { value: true });

  const SIGNATURE = "data-scoped-css";
  const AFTER = `${SIGNATURE}-after`;
  const LAYERS = `${SIGNATURE}-layers`;
  const nonce = script.nonce ?? "";
  const key = script.dataset.key ?? "";
  // The server says which prefixes are those of attribute scoping.
  const attributeScoping = new RegExp(script.dataset.attributeScoping ?? "(?!)");

  /** @typedef {{ style: HTMLStyleElement, prefix: string, version: string, nonce: string }} Held */
  /** @type {Map<string, Held>} By version and content. */
  const held = new Map();
  /** @type {Map<string, Set<string>>} Each prefix's children; the keys are in order. */
  let sheets = new Map();
  let body = document.body;
  let pending = Promise.resolve();
  let unchecked = 0;

  const meta = () => /** @type {HTMLMetaElement | null} */ (document.head.querySelector("meta[name=scoped-css]"));
  const listed = () => (meta()?.content ?? "").split(" ").filter(Boolean).map((entry) => entry.split(":"));

  /** @param {Element} style */
  const signatureOf = (style) => (style.getAttribute(SIGNATURE) ?? "").split(" ");

  /** @param {Element} style */
  const contentOf = (style) => [...style.attributes]
    .filter(({ name }) => ![SIGNATURE, AFTER, "nonce"].includes(name))
    .flatMap(({ name, value }) => [name, value])
    .concat(style.textContent ?? "")
    .join("\0");

  // Under attribute scoping a sheet keeps its prefix when it is edited, and the id tells the versions apart.
  /** @param {Element} style */
  function versionOf(style) {
    const [, prefix, id] = signatureOf(style);
    return attributeScoping.test(prefix ?? "") ? `${prefix} ${id}` : "";
  }

  /** @param {Element} style */
  const keyOf = (style) => `${versionOf(style)}\0${contentOf(style)}`;

  /** @param {(entry: Held) => boolean} test */
  function release(test) {
    for (const [key, entry] of held) {
      if (!test(entry)) continue;
      held.delete(key);
      entry.style.remove();
    }
  }

  /** @param {string} text */
  const fromBase64 = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

  /** @param {Element} style */
  async function isSigned(style) {
    const [, prefix, id, signature] = signatureOf(style);
    const message = new TextEncoder().encode(["style", prefix, id, contentOf(style)].join("\0"));
    const publicKey = await crypto.subtle.importKey("raw", fromBase64(key), "Ed25519", false, ["verify"]);
    return crypto.subtle.verify("Ed25519", publicKey, fromBase64(signature), message);
  }

  /**
   * @param {Iterable<string>} prefixes
   * @param {Set<string>} visited
   * @returns {string[]} The prefixes and all below them, children first.
   */
  const descend = (prefixes, visited = new Set()) => [...prefixes].flatMap((prefix) => {
    if (visited.has(prefix)) return [];
    visited.add(prefix);
    return [...descend(sheets.get(prefix) ?? [], visited), prefix];
  });

  /** @param {string[][]} entries Each a prefix and its children. Of two that contradict, the first wins. */
  function link(entries) {
    for (const [prefix] of entries) sheets.set(prefix, sheets.get(prefix) ?? new Set());
    const rank = new Map([...sheets.keys()].map((prefix, index) => [prefix, index]));
    for (const [prefix, ...children] of entries) {
      const all = new Set(sheets.get(prefix));
      for (const child of children) if (!all.has(child) && !descend([child]).includes(prefix)) all.add(child);
      sheets.set(prefix, new Set([...all].sort((a, b) => (rank.get(a) ?? -1) - (rank.get(b) ?? -1))));
    }
  }

  /** @param {Node} first @param {Node} second */
  const precedes = (first, second) => Boolean(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);

  function arrange() {
    const rank = new Map(descend(sheets.keys()).map((prefix, index) => [prefix, index]));
    // The order of layers must be stated before any sheet names one.
    const place = (/** @type {Held} */ { style, prefix }) => (rank.get(prefix) ?? 0) - (style.hasAttribute(LAYERS) ? rank.size : 0);
    const lastToFirst = [...held.values()].sort((a, b) => place(a) - place(b)).reverse();
    let next = document.head.querySelector(`script[${SIGNATURE}]`);
    // Turbo adds a new link at the end of the head, and inline styles must still follow it.
    const file = [...document.head.querySelectorAll("link[rel=stylesheet][href*='/scoped_css-']")].pop();
    if (file && next && precedes(next, file)) file.after(next);
    for (const { style, nonce } of lastToFirst) {
      const isInPlace = (!next || precedes(style, next)) && (!file || precedes(file, style));
      if (style.parentNode !== document.head || !isInPlace) {
        // Turbo blanks the nonces in the head, and the browser checks again on each insertion.
        style.nonce = nonce;
        document.head.insertBefore(style, next);
      }
      next = style;
    }
  }

  /** @param {HTMLStyleElement} style @param {string} nonce */
  function hold(style, nonce) {
    const [prefix, version] = [signatureOf(style)[1], versionOf(style)];
    if (version) release((entry) => entry.prefix === prefix && entry.version !== version);
    style.removeAttribute(AFTER);
    held.set(keyOf(style), { style, prefix, version, nonce });
  }

  // The meta tag travels with Turbo's snapshots, so it also lists what came after the page did.
  /** @param {string} prefix @param {string[]} children @param {boolean} goesFirst */
  function record(prefix, children, goesFirst) {
    if (goesFirst && !sheets.has(prefix)) sheets = new Map([[prefix, new Set()], ...sheets]);
    link([[prefix, ...children]]);
    const tag = meta();
    const entries = listed().filter(([listedPrefix]) => listedPrefix === prefix);
    if (!tag || entries.some((entry) => children.every((child) => entry.includes(child)))) return;
    const entry = [prefix, ...children].join(":");
    tag.content = goesFirst && !entries.length ? `${entry} ${tag.content}` : `${tag.content} ${entry}`;
  }

  /** @param {HTMLStyleElement} style @param {HTMLStyleElement} copy @param {string} nonce */
  function adopt(style, copy, nonce) {
    const children = (copy.getAttribute(AFTER) ?? "").split(" ").filter(Boolean);
    if (!held.has(keyOf(copy))) hold(copy, nonce);
    const { prefix } = /** @type {Held} */ (held.get(keyOf(copy)));
    // A new component is inside the page, whose CSS must still win. New global rules go last.
    record(prefix, children, (copy.textContent ?? "").includes(prefix));
    arrange();
    style.remove();
  }

  /** @param {HTMLStyleElement} style */
  function consider(style) {
    if (held.get(keyOf(style))?.style === style || style.closest("noscript")) return;
    // What is checked is a copy, so nothing can change it between the check and its use.
    const copy = document.createElement("style");
    for (const attribute of style.attributes) copy.setAttributeNode(/** @type {Attr} */ (attribute.cloneNode()));
    copy.textContent = style.textContent;
    if (held.has(keyOf(copy))) return adopt(style, copy, "");
    if (signatureOf(copy)[0] !== "1") return;
    if (!nonce) return adopt(style, copy, "");
    unchecked++;
    pending = pending
      .then(async () => { if (await isSigned(copy)) adopt(style, copy, nonce); })
      .catch((error) => console.warn("scoped_css could not check a style. That needs HTTPS or localhost.", error))
      .finally(() => unchecked--);
  }

  /** @param {Node | null | undefined} root */
  function considerAll(root) {
    if (root instanceof HTMLStyleElement) consider(root);
    else if (root instanceof Element || root instanceof DocumentFragment) root.querySelectorAll("style").forEach(considerAll);
  }

  // After a visit, the new page's order applies. A style goes if the page neither lists it nor uses its prefix.
  /** @param {boolean} isNewPage */
  function settle(isNewPage) {
    const entries = listed();
    const onPage = new Set(entries.map(([prefix]) => prefix));
    const unlisted = [...sheets.keys()].filter((prefix) => !onPage.has(prefix));
    const html = isNewPage && unlisted.length ? document.body.outerHTML : "";
    const kept = new Set(unlisted.filter((prefix) => !isNewPage || html.includes(prefix)));
    const earlier = [...sheets].filter(([prefix]) => kept.has(prefix) || onPage.has(prefix));
    sheets = new Map([...kept].map((prefix) => [prefix, new Set()]));
    link([...entries, ...earlier.map(([prefix, children]) => [prefix, ...children])]);
    release(({ prefix }) => !sheets.has(prefix));
    arrange();
  }

  // Turbo waits for the signatures. If the app pauses the render too, it stays the one to resume it.
  /** @param {CustomEvent} event */
  function delay(event) {
    if (!unchecked) return;
    const { resume } = event.detail;
    event.detail.resume = () => pending.then(resume);
    addEventListener(event.type, (last) => {
      if (last !== event || event.defaultPrevented) return;
      event.preventDefault();
      pending.then(resume);
    }, { once: true });
  }

  /** @param {string} name @param {(event: CustomEvent) => void} handle */
  const on = (name, handle) => addEventListener(name, (event) => handle(/** @type {CustomEvent} */ (event)), true);

  for (const style of document.head.querySelectorAll("style")) {
    if (style.hasAttribute(SIGNATURE) && listed().some(([prefix]) => prefix === signatureOf(style)[1])) hold(style, style.nonce ?? "");
  }
  link(listed());

  on("turbo:before-stream-render", ({ detail }) => {
    const { render } = detail;
    considerAll(detail.newStream.querySelector("template")?.content);
    // An action with no styles waits too, so that actions keep their order.
    if (unchecked) detail.render = (/** @type {Element} */ stream) => pending.then(() => render(stream));
  });
  on("turbo:before-frame-render", (event) => {
    considerAll(event.detail.newFrame);
    delay(event);
  });
  on("turbo:before-render", (event) => {
    body = document.body;
    delay(event);
  });
  on("turbo:render", ({ detail }) => settle(body !== document.body || detail.renderMethod === "morph"));

  // Not before the page is parsed: until then a style's text may be incomplete.
  const observe = () => new MutationObserver((changes) => {
    for (const { addedNodes } of changes) addedNodes.forEach(considerAll);
  }).observe(document, { childList: true, subtree: true });
  if (document.readyState === "loading") document.addEventListener("readystatechange", observe, { once: true });
  else observe();
})();
