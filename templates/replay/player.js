// The player. The page holds the whole solution, and what a step uncovers carries data-step. This script only
// sets classes (later, next, current), which the style sheet heeds on screen and ignores in print.
"use strict";

(() => {
  /**
   * @typedef {object} Part A stretch of an exercise. In a very long one, it is text until it is looked at.
   * @property {HTMLElement} element
   * @property {number} first The earliest step that it holds.
   * @property {number} last The latest.
   * @property {number} painted The step that its classes show; any past the last is `last + 1`.
   */

  /**
   * @typedef {object} Exercise
   * @property {HTMLElement} element
   * @property {Part[]} parts
   * @property {string[]} steps For each step from 0: "0" inside a nested division, else "1", then its caption.
   */

  const LONGEST_ANNOUNCEMENT = 1000;

  /** @param {string} id */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /** @type {(selector: string, root?: ParentNode) => HTMLElement[]} */
  const select = (selector, root = document) =>
    Array.from(root.querySelectorAll(selector), (found) => /** @type {HTMLElement} */ (found));

  const player = byId("player");
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  const contents = document.querySelector("details");
  const links = select("nav a");
  const hasSidebar = matchMedia("(min-width: 70rem)");

  /** @type {Exercise[]} */
  const exercises = select("main > section").map((element) => ({
    element,
    parts: select(".part", element).map((part) => ({
      element: part,
      first: Number(part.dataset.first),
      last: Number(part.dataset.last),
      painted: Number(part.dataset.last) + 1,
    })),
    steps: (element.querySelector(".steps")?.textContent ?? "1").split("\n"),
  }));

  let index = 0;
  let step = 0;
  /** @type {"steps" | "guess" | "all"} */
  let mode = "steps";
  let addressTimer = 0;

  const lastStep = () => exercises[index].steps.length - 1;
  const address = () => `#exercice-${index + 1}${step ? `-etape-${step}` : ""}`;

  /** @param {Element} part */
  function unpack(part) {
    const packed = part.firstElementChild;
    if (packed?.localName === "noscript") part.innerHTML = packed.textContent ?? "";
  }

  /**
   * Only the parts that hold the step, or that held the one before, cost anything.
   * @param {Exercise} exercise
   * @param {number} at
   */
  function paint(exercise, at) {
    for (const part of exercise.parts) {
      const reached = part.first <= at + 1;
      const wanted = Math.min(at, part.last + 1);
      part.element.classList.toggle("later", !reached);
      if (reached ? part.painted === wanted : part.painted < part.first) continue;
      part.painted = wanted;
      if (reached && wanted <= part.last) unpack(part.element);
      for (const element of select("[data-step]", part.element)) {
        const own = Number(element.dataset.step);
        element.classList.toggle("later", own > at);
        element.classList.toggle("next", own === at + 1);
        element.classList.toggle("current", own === at);
      }
    }
  }

  /** @param {string} selector */
  function visible(selector) {
    const parts = exercises[index].parts.filter((part) => part.first <= step + 1 && part.last >= step);
    return parts.flatMap((part) => select(selector, part.element)).filter((found) => found.getClientRects().length);
  }

  /** @type {(className: string, text?: string) => HTMLElement} */
  function paragraph(className, text = "") {
    return Object.assign(document.createElement("p"), { className, textContent: text });
  }

  /** @param {string} position */
  function showCaption(position) {
    const caption = paragraph("");
    caption.innerHTML = exercises[index].steps[step].slice(1);
    // On a phone, a table may have become the very sentences that were its captions.
    if (visible("p.current").some((block) => block.textContent === caption.textContent)) caption.replaceChildren();
    // A screen reader is told what has just appeared on the page, too.
    const spoken = paragraph("spoken", `${position}. `);
    if (step === 0) spoken.append(exercises[index].element.querySelector(".heading")?.textContent ?? "");
    for (const block of visible(caption.hasChildNodes() ? "p.current" : "p.current, tr.current")) {
      if (block.textContent && block.textContent.length > LONGEST_ANNOUNCEMENT) continue;
      for (const piece of block.localName === "p" ? [block] : Array.from(block.children)) {
        spoken.append(...Array.from(piece.cloneNode(true).childNodes), " ");
      }
    }
    const hint = mode === "guess" ? player.dataset.question : step === 0 && mode === "steps" && player.dataset.start;
    byId("caption").replaceChildren(spoken, caption, paragraph("hint", (step < lastStep() && hint) || ""));
  }

  function showControls() {
    const position = (step ? player.dataset.position : player.dataset.statement) ?? "";
    const text = position.replace("#1", String(step)).replace("#2", String(lastStep()));
    slider.max = String(lastStep());
    slider.value = String(step);
    slider.setAttribute("aria-valuetext", text);
    Object.assign(byId("link"), { textContent: text, href: address() });
    // A button that was truly disabled would lose the keyboard's focus.
    byId("first").setAttribute("aria-disabled", String(step === 0));
    byId("back").setAttribute("aria-disabled", String(step === 0 && index === 0));
    byId("forward").setAttribute("aria-disabled", String(step === lastStep() && index === exercises.length - 1));
    byId("last").setAttribute("aria-disabled", String(step === lastStep()));
    for (const name of ["guess", "all"]) byId(name).setAttribute("aria-pressed", String(mode === name));
    showCaption(text);
  }

  /** Scrolls as little as will show what the step brings, above the controls. */
  function follow() {
    document.documentElement.style.scrollPaddingBottom = `${player.offsetHeight + 24}px`;
    if (step === 0) {
      if (mode === "all") exercises[index].element.scrollIntoView();
      else scrollTo(0, 0);
      return;
    }
    const targets = ["p", "tr", "td:not(.bar)", ".label", ".row:not(:has(table))"];
    const states = mode === "guess" ? [".next", ".current"] : [".current"];
    const found = states.flatMap((state) => visible(targets.map((target) => target + state).join()).slice(-1));
    for (const element of found) element.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /**
   * @param {number} toIndex
   * @param {number} toStep It is brought within the exercise.
   */
  function show(toIndex, toStep) {
    if (toIndex !== index) paint(exercises[index], Infinity);
    index = toIndex;
    step = Math.max(0, Math.min(toStep, lastStep()));
    document.body.dataset.mode = mode;
    exercises.forEach((exercise, at) => {
      exercise.element.classList.toggle("open", at === index);
      links[at]?.setAttribute("aria-current", String(at === index));
    });
    if (hasSidebar.matches) links[index]?.scrollIntoView({ block: "nearest" });
    paint(exercises[index], step);
    showControls();
    follow();
  }

  /** @type {(toIndex: number, toStep: number) => void} */
  function go(toIndex, toStep) {
    show(toIndex, toStep);
    // Browsers refuse an address that changes as fast as a key repeats.
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => history.replaceState(null, "", address()), 200);
  }

  /**
   * @param {1 | -1} direction
   * @param {boolean} [over] Whether to pass over a nested division.
   */
  function move(direction, over = false) {
    let target = step + direction;
    while (over && exercises[index].steps[target]?.startsWith("0")) target += direction;
    if (target >= 0 && target <= lastStep()) go(index, target);
    else if (exercises[index + direction]) go(index + direction, direction > 0 ? 0 : Infinity);
  }

  /** @param {"guess" | "all"} name */
  function toggle(name) {
    mode = mode === name ? "steps" : name;
    show(index, step);
  }

  function readAddress() {
    clearTimeout(addressTimer);
    const [, number = 1, at = 0] = /^#exercice-(\d+)(?:-etape-(\d+))?$/.exec(location.hash) ?? [];
    if (location.hash === "#tout") mode = "all";
    show(Math.max(0, Math.min(Number(number), exercises.length) - 1), Number(at));
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const target = /** @type {Element} */ (event.target);
    // These have their own use for the keys: the slider, a tableau that scrolls, a page shown whole.
    const taken = target === slider || target.matches(".row") || (mode === "all" && !event.key.startsWith("Arrow"));
    if (taken || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "ArrowRight" || event.key === "PageDown") move(1, event.shiftKey);
    else if (event.key === "ArrowLeft" || event.key === "PageUp") move(-1, event.shiftKey);
    else if (event.key === "Home") go(index, 0);
    else if (event.key === "End") go(index, Infinity);
    else return;
    event.preventDefault();
  }

  function foldContents() {
    if (contents) contents.open = hasSidebar.matches;
  }

  byId("first").addEventListener("click", () => go(index, 0));
  byId("back").addEventListener("click", (event) => move(-1, event.shiftKey));
  byId("forward").addEventListener("click", (event) => move(1, event.shiftKey));
  byId("last").addEventListener("click", () => go(index, Infinity));
  byId("guess").addEventListener("click", () => toggle("guess"));
  byId("all").addEventListener("click", () => toggle("all"));
  slider.addEventListener("input", () => go(index, slider.valueAsNumber));
  links.forEach((link, at) =>
    link.addEventListener("click", () => {
      clearTimeout(addressTimer);
      foldContents();
      show(at, 0);
    }),
  );
  document.addEventListener("keydown", onKey);
  hasSidebar.addEventListener("change", foldContents);
  addEventListener("hashchange", readAddress);
  addEventListener("beforeprint", () => select(".part").forEach(unpack));

  const approach = new IntersectionObserver(
    (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => unpack(entry.target)),
    { rootMargin: "50% 0px" },
  );
  for (const packed of select(".part > noscript")) approach.observe(/** @type {Element} */ (packed.parentElement));

  history.scrollRestoration = "manual";
  player.hidden = false;
  foldContents();
  readAddress();
})();
