// Keeps the list of sections up to date from the steps' cards, and tells which section is in view.
"use strict";

(() => {
  const outline = document.getElementById("outline");
  const links = [...(outline?.querySelectorAll(".sections a") ?? [])];
  const signs = [...(outline?.querySelectorAll("[data-of]") ?? [])];
  const cardOf = (sign) => document.getElementById(`of-${sign.dataset.of}`);

  function stateOf(card) {
    const verdict = card.classList.contains("changed") ? null : card.querySelector(".verdict strong");
    if (verdict) return [card.dataset.verdict, verdict.textContent];
    const state = card.classList.contains("answered") ? "answered" : "blank";
    return [state, outline.dataset[state]];
  }

  function showProgress() {
    for (const sign of signs.filter(cardOf)) {
      const [state, words] = stateOf(cardOf(sign));
      if (sign.className === state) continue;
      sign.className = state;
      sign.querySelector(".state")?.replaceChildren(words);
    }
    for (const link of links) {
      const cards = [...link.querySelectorAll("[data-of]")].map(cardOf);
      link.querySelector("b").textContent = cards.filter((card) => card?.classList.contains("answered")).length;
    }
  }

  let told = null;
  /** The student is at the field that has the focus, if it is in view, or else near the window's top. */
  function showSection() {
    const barEnd = document.getElementById("top-bar")?.offsetHeight;
    const field = document.activeElement.closest(".step")?.getBoundingClientRect();
    const line = field?.bottom > barEnd && field.top < innerHeight ? field.top : barEnd + innerHeight / 4;
    const start = [...document.querySelectorAll(".section-start")].findLast((each) => each.getBoundingClientRect().top < line);
    const current = links.find((link) => link.hash === `#${start?.id}`) ?? links[0];
    if (current && !current.ariaCurrent) {
      links.forEach((link) => (link.ariaCurrent = link === current ? "location" : null));
      current.closest("ol").scrollLeft = current.parentElement.offsetLeft - 40;
    }
    // The pane takes over the section's text and figure once they begin to leave the window, or are folded.
    const folded = document.querySelector(".folded .section-start:first-child");
    const isPassed = start?.firstElementChild.getBoundingClientRect().bottom < barEnd;
    const passed = isPassed ? start : !start || start === folded ? folded : null;
    if (passed?.id === told?.id) return;
    told = passed;
    document.dispatchEvent(new CustomEvent("section", { detail: passed }));
  }

  new MutationObserver((changes) => changes.some(({ target }) => !outline?.contains(target)) && showProgress()).observe(
    document.querySelector("main"),
    { subtree: true, attributeFilter: ["class"] },
  );
  document.addEventListener("sheet:updated", showProgress);
  for (const name of ["scroll", "focusin", "resize"]) addEventListener(name, showSection, { passive: true });
  outline?.addEventListener("click", ({ target }) => target.closest(".all-steps a")?.closest("[popover]").hidePopover?.());
  showProgress();
  showSection();
})();
