// A row of keys under a step's fields. Each types its symbol where the cursor last was.
// It is one stop for Tab, and the arrow keys move along it.
"use strict";

{
  const FIELDS = "input[type='text'][name^='answer.'], textarea[name^='answer.']";
  const lastUsed = new WeakMap();

  document.addEventListener("focusin", ({ target }) => {
    const step = target.closest(".step");
    if (step && target.matches(FIELDS)) lastUsed.set(step, target);
  });

  class SymbolPalette extends HTMLElement {
    constructor() {
      super();
      // The field keeps the focus, so a phone's keyboard stays open.
      this.addEventListener("mousedown", (event) => event.preventDefault());
      this.addEventListener("click", ({ target }) => this.type(target.closest("button")?.dataset.text));
      this.addEventListener("keydown", (event) => this.move(event));
    }

    type(text) {
      const step = this.closest(".step");
      const field = lastUsed.get(step) ?? step.querySelector(FIELDS);
      if (!text || field.readOnly) return;
      if (!lastUsed.has(step)) field.setSelectionRange(field.value.length, field.value.length);
      field.focus();
      field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }

    move(event) {
      const keys = [...this.querySelectorAll("button")];
      const at = keys.indexOf(event.target);
      const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      const next = keys.at(to % keys.length);
      for (const key of keys) key.tabIndex = key === next ? 0 : -1;
      next.focus();
    }
  }

  customElements.define("symbol-palette", SymbolPalette);
}
