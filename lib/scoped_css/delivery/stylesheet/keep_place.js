// After a deploy, Turbo adds our new link at the end of the head, where it would beat the stylesheets that
// the layout has after it. This moves it to the place of the page's first link.
// Lines that start as comments are left out of the page, so keep comments on lines of their own.
(() => {
  const place = new Text();
  const keep = () => {
    for (const link of document.head.querySelectorAll("link[data-turbo-track][href*='/scoped_css-']")) {
      if (!place.parentNode) link.after(place);
      else if (place.compareDocumentPosition(link) & Node.DOCUMENT_POSITION_FOLLOWING) place.before(link);
    }
  };
  keep();
  new MutationObserver(keep).observe(document.head, { childList: true });
})();
