// In development, shows an edit of scoped CSS in the open page. It asks the server what has changed since the
// version in the page's <meta>, and then swaps the link, or refreshes the page if the HTML must change too.
(() => {
  /**
   * One sheet's edit. `renames` is true under prefix scoping, where the new CSS does not fit the old HTML.
   * `passable` has the sheet's new classes that its template may pass to another.
   * @typedef {{ prefix: string, needs_html: boolean, renames: boolean, passable: string[] }} Change
   * @typedef {{ prefix: string, message: string }} Problem
   * `name` is the stylesheet's, if the app has one. `is_exact` is false if the server no longer
   * knows the page's version, as after a restart, and so cannot list the changes.
   * @typedef {{ version: string, name: string | null, is_exact: boolean, needs_html: boolean,
   *   changes: Change[], problems: Problem[] }} Update
   * @typedef {{ visit(address: string, options: object): void, cache?: { clear(): void } }} Turbo
   */

  const STARTED = Symbol.for("scoped_css.live");
  const NAME = /scoped_css-[0-9a-f]{16}\.css/;
  const REFRESHED = "scoped_css.refreshed";
  const SHORTEST_PAUSE_MS = 200;
  const LONGEST_PAUSE_MS = 1000;
  const LONGEST_LOAD_MS = 10000;
  const MAX_PROBLEMS = 5;

  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement) || STARTED in window) return;
  Object.defineProperty(window, STARTED, { value: true });

  const address = new URL("live.json", script.src);
  // The version that the page had when the server last answered, and the version of that answer. They
  // differ while the page keeps its last good CSS.
  let known = { shown: "", seen: "" };

  const turbo = () => /** @type {{ Turbo?: Turbo }} */ (window).Turbo;

  const metaOfPage = () => /** @type {HTMLMetaElement | null} */ (document.querySelector('meta[name="scoped-css-live"]'));

  const links = () => [...document.getElementsByTagName("link")].filter((it) => it.rel === "stylesheet" && NAME.test(it.href));

  /** @param {string} prefix */
  const inlineStyles = (prefix) => [...document.querySelectorAll("style")].filter((it) => it.outerHTML.includes(prefix));

  // Turbo is replacing the page, or shows an old copy of it.
  const isBusy = () => document.documentElement.matches("[aria-busy=true], [data-turbo-preview]");

  /**
   * The old link stays until the new one has loaded right behind it, so the page is never unstyled.
   * @param {Update} update
   */
  async function swapLink({ name }) {
    const old = links().at(-1);
    if (!name || !old || old.href.includes(name)) return;

    const link = /** @type {HTMLLinkElement} */ (old.cloneNode());
    link.setAttribute("href", (old.getAttribute("href") ?? "").replace(NAME, name));
    link.removeAttribute("integrity");
    const hasLoaded = await new Promise((resolve) => {
      link.onload = () => resolve(true);
      link.onerror = () => resolve(false);
      setTimeout(resolve, LONGEST_LOAD_MS, false);
      old.after(link);
    });
    // A visit may have taken the old link away in the meantime.
    if (!hasLoaded || !old.isConnected) {
      link.remove();
      throw new Error("The stylesheet was not swapped");
    }
    links().filter((it) => it !== link).forEach((it) => it.remove());
    // Turbo's copies of earlier pages have the old link.
    turbo()?.cache?.clear();
    dispatchEvent(new Event("scoped_css:swapped"));
  }

  /**
   * Whether an element has the class, and has no mark by which the sheet's rule for it would apply.
   * @param {string} prefix
   * @param {string} name
   */
  function lacksMark(prefix, name) {
    const escaped = CSS.escape(name);
    return document.querySelector(`.${escaped}:not([data-${prefix}=""], [data-${prefix}~=${escaped}])`) !== null;
  }

  /** @param {Change} change */
  function needsHtml({ prefix, needs_html, passable }) {
    return needs_html || inlineStyles(prefix).length > 0 || passable.some((name) => lacksMark(prefix, name));
  }

  /**
   * A page that comes back from a cache has its old version, and would be refreshed for ever.
   * @param {string} shown
   * @param {Update} update
   */
  function isFirstRefresh(shown, update) {
    const refresh = [shown, update.version, location.href].join(" ");
    const isFirst = sessionStorage.getItem(REFRESHED) !== refresh;
    sessionStorage.setItem(REFRESHED, refresh);
    return isFirst;
  }

  /** @param {Change[]} changes */
  function refresh(changes) {
    const { visit } = turbo() ?? {};
    if (!visit) return location.reload();

    // Turbo keeps the head's old styles unless they are marked in this way. The script for inline styles
    // removes them by itself, and Turbo then fails on a marked one that is gone.
    if (!document.querySelector("script[data-scoped-css]")) {
      changes.flatMap((it) => inlineStyles(it.prefix)).forEach((it) => it.setAttribute("data-turbo-track", "dynamic"));
    }
    // Early versions of Turbo 8 take these only from the page. The refresh removes them again.
    for (const [name, content] of [["turbo-refresh-method", "morph"], ["turbo-refresh-scroll", "preserve"]]) {
      document.head.prepend(Object.assign(document.createElement("meta"), { name, content }));
    }
    visit(location.href, { action: "replace", shouldCacheSnapshot: false, refresh: { method: "morph", scroll: "preserve" } });
  }

  /**
   * @param {Update} update
   * @param {HTMLMetaElement} meta
   */
  async function apply(update, meta) {
    if (update.version === meta.content) {
      sessionStorage.removeItem(REFRESHED);
      return swapLink(update);
    }
    const html = document.documentElement.outerHTML;
    // A broken theme is a problem of every template that uses Tailwind, so those of this page go first.
    const own = update.problems.filter((it) => html.includes(it.prefix));
    [...new Set([...own, ...update.problems])].slice(0, MAX_PROBLEMS).forEach((it) => console.error(`scoped_css: ${it.message}`));
    if (own.length > 0) return;

    const changes = update.changes.filter((it) => html.includes(it.prefix));
    const isStale = update.needs_html || changes.some(needsHtml) || (!update.is_exact && links().length === 0);
    if (!changes.some((it) => it.renames)) await swapLink(update);
    if (!isStale) meta.content = update.version;
    else if (meta.dataset.method === "GET" && isFirstRefresh(meta.content, update)) refresh(changes);
    else console.info("scoped_css: this edit changes the HTML. Load the page again to see all of it.");
  }

  async function ask() {
    const meta = metaOfPage();
    if (!meta || document.hidden || isBusy()) return;

    const shown = meta.content;
    const response = await fetch(`${address}?${shown}&${known.shown === shown ? known.seen : ""}`);
    /** @type {Update | null} */
    const update = await response.json();
    if (!update || meta !== metaOfPage() || isBusy()) return;

    await apply(update, meta);
    known = { shown: meta.content, seen: update.version };
  }

  // A large app answers slowly, and is asked less often. A failure is mostly a server that is restarting.
  async function keepAsking() {
    const start = performance.now();
    const pause = await ask().then(() => performance.now() - start, () => LONGEST_PAUSE_MS / 2);
    setTimeout(keepAsking, Math.min(Math.max(pause, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS));
  }

  keepAsking();
})();
