// The pane beside the steps: it follows the student's section, opens documents, and on a phone
// brings the student back to their field.
"use strict";

(() => {
  const byId = (id) => document.getElementById(id);
  const [pane, text, slot, viewer] = ["pane", "pane-text", "pane-section", "pane-document"].map(byId);
  const wide = matchMedia("(min-width: 46rem)");
  const isOpen = () => "popover" in pane && pane.matches(":popover-open");

  let field = null;
  let hasScrolledPane = false;
  /** Where the student left the pane of a phone, in this section. */
  let leftAt = null;

  // At first the statement and its figure get the room. The data get it when the work begins.
  pane.classList.add("reading");
  const beginWork = () => pane.classList.remove("reading");
  for (const name of ["wheel", "touchmove", "focusin"]) pane.querySelector(".pane-data")?.addEventListener(name, beginWork, { passive: true });

  /** Bring the figure next to the data, unless the student has chosen what the pane shows. */
  function showFigure() {
    beginWork();
    const figure = slot.querySelector("figure") ?? text.querySelector(":scope > figure");
    if (hasScrolledPane || !(figure || slot.firstChild)) return;
    const scroller = wide.matches ? text : text.parentElement;
    const { offsetTop, offsetHeight } = figure ?? slot;
    // On a phone the data follow the figure, and their first lines must show too.
    const below = wide.matches ? 0 : Math.min(scroller.clientHeight / 2, scroller.clientHeight - offsetHeight);
    const figureEnd = offsetTop + offsetHeight + below - scroller.clientHeight;
    scroller.scrollTop = slot.firstChild ? Math.max(slot.offsetTop, figureEnd) : offsetTop;
  }

  for (const name of ["wheel", "touchmove", "pointerdown", "keydown"]) {
    text.addEventListener(name, () => (hasScrolledPane = wide.matches), { passive: true });
  }
  addEventListener("scroll", () => wide.matches && scrollY > innerHeight / 3 && showFigure(), { passive: true });
  document.addEventListener("focusin", ({ target }) => {
    if (!target.closest(".step")) return;
    field = target;
    if (wide.matches) showFigure();
  });

  /** outline.js gives the beginning of the student's section, or null while that is in view. */
  document.addEventListener("section", ({ detail: start }) => {
    slot.innerHTML = start?.querySelector(".prose, figure") ? withOwnIds(start.innerHTML) : "";
    slot.querySelectorAll(".enlarge, .unfold").forEach((button) => button.remove());
    hasScrolledPane = false;
    leftAt = null;
    if (wide.matches) showFigure();
  });

  function withOwnIds(html) {
    const ids = new Set(Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id));
    return html.replace(/( id="|url\(#|href="#)([^")]+)/g, (all, before, id) => (ids.has(id) ? `${before}pane-${id}` : all));
  }

  // On a phone

  // The first section is folded if it pushes the first field off the first screen.
  const firstField = document.querySelector(".step :is(input:not([type='hidden']), select, textarea)");
  const isFirstFieldTooLow = firstField?.getBoundingClientRect().bottom + scrollY > innerHeight;
  if (!wide.matches && isFirstFieldTooLow && document.querySelector(".section-start:first-child .unfold")) {
    document.body.classList.add("folded");
  }
  document.addEventListener("click", ({ target }) => {
    if (!target.matches(".unfold")) return;
    target.parentElement.focus({ preventScroll: true });
    document.body.classList.remove("folded");
  });
  document.addEventListener("focusin", ({ target }) => {
    if (target.closest(".section-start:first-child > :is(.prose, figure)")) document.body.classList.remove("folded");
  });

  pane.addEventListener("beforetoggle", ({ newState }) => {
    const place = pane.parentElement;
    if (newState === "closed") leftAt = text.parentElement.scrollTop;
    place.style.height = newState === "open" ? `${place.offsetHeight}px` : ""; // or the steps would move
  });
  pane.addEventListener("toggle", () => {
    for (const covered of document.querySelectorAll("#sheet, #assignment, #outline, .pane-more, footer")) covered.inert = isOpen();
    if (isOpen()) {
      if (pane.parentElement.getBoundingClientRect().bottom >= 0) return;
      if (leftAt === null) showFigure();
      else text.parentElement.scrollTop = leftAt;
      return;
    }
    const { top, bottom } = field?.getBoundingClientRect() ?? {};
    if (bottom > 0 && top < innerHeight) field.focus({ preventScroll: true });
  });
  document.addEventListener("keydown", ({ key, target }) => key === "Escape" && isOpen() && !target.closest("dialog") && pane.hidePopover());
  wide.addEventListener("change", () => isOpen() && pane.hidePopover());

  // Documents

  if (!viewer) return;
  const toStatement = byId("to-statement");
  const views = new Map();
  toStatement.hidden = false;

  /** The browser of a phone or a tablet shows no PDF in a frame, or only its first page. */
  const showsPdfs = () => wide.matches && navigator.pdfViewerEnabled && !matchMedia("(hover: none)").matches;

  function viewOf({ dataset, textContent: title }) {
    if (dataset.document === "pdf") return Object.assign(document.createElement("iframe"), { src: dataset.source, title });
    const figure = document.createElement("figure");
    figure.append(Object.assign(new Image(), { src: dataset.source, alt: title }));
    return figure;
  }

  /** The pane is wider for a document, so the steps' lines break in other places. */
  function keepingThePlace(change) {
    const card = [...document.querySelectorAll(".steps > li")].find((each) => each.getBoundingClientRect().bottom > innerHeight / 3);
    const before = card?.getBoundingClientRect().top;
    change();
    if (card && scrollY) scrollBy(0, card.getBoundingClientRect().top - before);
  }

  /** A document stays loaded, so that it keeps its page. */
  function show(tab) {
    for (const each of tab.parentElement.children) each.ariaCurrent = each === tab ? "true" : null;
    keepingThePlace(() => (viewer.hidden = tab === toStatement));
    byId("pane-statement").inert = !viewer.hidden;
    if (viewer.hidden) return;
    if (!views.has(tab)) views.set(tab, viewer.appendChild(viewOf(tab)));
    views.forEach((view, its) => (view.hidden = its !== tab));
    viewer.querySelector("a").href = tab.href;
    if (!wide.matches && !isOpen()) pane.showPopover();
  }

  toStatement.addEventListener("click", () => show(toStatement));
  pane.addEventListener("toggle", () => !isOpen() && show(toStatement));
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-document], a[href^='#document-']");
    const tab = link?.dataset.document ? link : link && byId(decodeURIComponent(link.hash.slice(1)));
    if (!tab || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const fits = tab.dataset.document === "pdf" ? showsPdfs() : wide.matches || "popover" in pane;
    if (!fits && link === tab) return;
    event.preventDefault();
    if (fits) show(tab);
    else tab.click();
  });
})();
