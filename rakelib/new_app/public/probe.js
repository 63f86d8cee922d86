// Walks the app by a visit, a frame and a stream, and reports what the browser showed.
const seen = { violations: [], inline: 0 };
// Turbo adds a style of its own, which the policy blocks with or without the gem.
const isTurbos = (css) => css.trimStart().startsWith(".turbo-progress-bar");

addEventListener("securitypolicyviolation", ({ violatedDirective, sample }) => {
  if (!isTurbos(sample)) seen.violations.push(`${violatedDirective} ${sample}`);
});

const pause = () => new Promise((resolve) => setTimeout(resolve, 50));

/** @param {string} id Of an element, whose colour is noted once it is there. */
async function look(id) {
  while (!document.getElementById(id)) await pause();
  seen[id] = getComputedStyle(document.getElementById(id)).color;
  seen.inline += [...document.querySelectorAll("style, script:not([src])")].filter((it) => !isTurbos(it.textContent)).length;
}

/** @param {string} id @returns {Promise<number>} The width of that element's background image. */
async function imageWidth(id) {
  const image = new Image();
  image.src = getComputedStyle(document.getElementById(id)).backgroundImage.slice('url("'.length, -2);
  await new Promise((resolve) => { image.onload = image.onerror = resolve; });
  return image.naturalWidth;
}

addEventListener("load", async () => {
  await look("page");
  await look("passed");
  seen.assetImage = await imageWidth("page");
  seen.besideImage = await imageWidth("passed");
  if (document.getElementById("component")) {
    await look("component");
    await look("content");
    seen.componentImage = await imageWidth("component");
  }
  for (const step of ["visit", "frame", "stream"]) {
    document.getElementById(`to-${step}`).click();
    await look(step);
  }
  await pause();
  fetch("/report", { method: "POST", body: JSON.stringify(seen) });
});
