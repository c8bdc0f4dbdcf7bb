// Asks the LMS to fit its frame to the page. An LMS that does not listen keeps the frame as it is.
"use strict";

(() => {
  /**
   * These stay in view, or are as high as the window. In a frame as high as the page they would
   * scroll away with the LMS's page, so their frame fills the LMS's window, and scrolls inside.
   */
  const NEED_A_WINDOW = ".status, .pane, .pinned, dialog:not(.zoom), #editor, div.grid, header.tools";
  const LEAST_PX = 450;
  /** The browser's bars and the LMS's heading, for an LMS that does not tell its window's size. */
  const USUAL_MARGINS_PX = 300;
  const ANSWER_MS = 500;

  // The LMS's dialog for picking questions has a size of its own.
  if (parent === window || document.querySelector(".picking")) return;

  const root = document.documentElement;
  const tell = (subject, fields) => parent.postMessage({ subject, ...fields }, "*");
  let room = null;
  let asked = null;

  function fit() {
    const height = document.querySelector(NEED_A_WINDOW) ? room : Math.max(Math.ceil(root.getBoundingClientRect().height), LEAST_PX);
    if (!height || height === asked) return;
    if (asked === null) keepTargetInView(height);
    tell("lti.frameResize", { height: (asked = height) });
  }

  /** The browser has scrolled the frame to a link's target. Once the frame is resized, the LMS's page must scroll. */
  function keepTargetInView(height) {
    const show = () => document.querySelector(":target")?.scrollIntoView();
    if (height === innerHeight) show();
    else addEventListener("resize", show, { once: true });
  }

  const heightOnArrival = innerHeight;
  let isNew = true;
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.subject !== "lti.fetchWindowSize.response" || !(data.height > 0)) return;
    const below = data.height - (data.offset?.top ?? 0) - (data.footer ?? 0);
    room = Math.floor(Math.max(below, Math.min(LEAST_PX, data.height)));
    // The link to this page may have been far down a long one.
    if (isNew && heightOnArrival > data.height && !location.hash) tell("lti.scrollToTop");
    isNew = false;
    fit();
  });
  setTimeout(() => {
    room ??= Math.max(screen.availHeight - USUAL_MARGINS_PX, LEAST_PX);
    fit();
  }, ANSWER_MS);

  new ResizeObserver(fit).observe(root);
  for (const name of ["resize", "focus"]) addEventListener(name, () => tell("lti.fetchWindowSize"));
  tell("lti.fetchWindowSize");
})();
