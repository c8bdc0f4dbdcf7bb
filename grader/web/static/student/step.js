// One step of the student's form: its fields as one text, which is saved and read back as they type.
// It uses `form`, `steps` and `saver` of attempt.js.
"use strict";

const ECHO_PAUSE_MS = 250;
const echoTimers = new Map();

/**
 * The usual way between a step's fields and its one text, as in questions/kinds/form_values.py.
 * `parts` holds the text of each part. A kind's step.js may put its own in `window.stepKinds`.
 */
const USUAL_KIND = {
  fromForm(parts) {
    const named = Object.keys(parts).filter((part) => part && parts[part]).sort();
    return named.length ? JSON.stringify(parts, named) : (parts[""] ?? "");
  },
  toForm(text) {
    try {
      return { ...(text.startsWith("{") && JSON.parse(text)), "": text };
    } catch {
      return { "": text };
    }
  },
};

/** One step's fields, read and written as one text. */
class Step {
  /** The last change that was shown in the fields, as the saver takes it. */
  edit = null;

  constructor(card) {
    this.card = card;
    this.id = card.dataset.step;
    this.kind = window.stepKinds?.[card.dataset.kind] ?? USUAL_KIND;
    this.fields = [...card.querySelectorAll("[name^='answer.']:not([type='hidden'])")];
    this.was = form.elements[`was.${this.id}`];
    this.typedAt = Number(this.was.dataset.typedAt);
    this.asServed = this.text;
    this.wasUnchecked = card.classList.contains("changed");
  }

  get longest() {
    return Number(this.fields[0].dataset.longest ?? form.dataset.longest);
  }

  get isClosed() {
    return this.fields.every((field) => field.readOnly || field.disabled);
  }

  get text() {
    const given = this.fields.filter((field) => field.value && (field.checked || !Step.isTicked(field)));
    const parts = Object.create(null);
    for (const field of given) {
      const part = Step.partOf(field);
      parts[part] = part in parts ? `${parts[part]},${field.value}` : field.value;
    }
    return this.kind.fromForm(parts);
  }

  static partOf(field) {
    return field.name.split(/:(.*)/)[1] ?? "";
  }

  static isTicked(field) {
    return field.type === "radio" || field.type === "checkbox";
  }

  /** Show a text that was typed elsewhere, or before a reload, unless this one is newer. */
  take({ text, locale, typedAt }) {
    if (typedAt <= this.typedAt || this.isClosed) return;
    const parts = this.kind.toForm(text, this.fields);
    for (const field of this.fields) {
      const own = String(parts[Step.partOf(field)] ?? "");
      const has = (value) => value !== "" && (value === own || own.split(",").includes(value));
      if (Step.isTicked(field)) field.checked = has(field.value);
      else if (field.options) field.value = [...field.options].find(({ value }) => has(value))?.value ?? "";
      else field.value = own;
    }
    this.typedAt = typedAt;
    this.edit = { step: this.id, text, locale, typedAt };
    this.card.dispatchEvent(new Event("step:filled"));
    this.showChange(locale);
  }

  save() {
    const { text } = this;
    const locale = form.elements.locale.value;
    this.typedAt = Math.max(saver.clock.now, this.typedAt + 1);
    this.edit = { step: this.id, text, locale, typedAt: this.typedAt };
    this.showChange(locale);
    if (this.fields[0].validity.valid) saver.change(this.edit);
  }

  showChange(locale) {
    const isTooLong = this.text.length > this.longest;
    this.fields[0].setCustomValidity(isTooLong ? saver.words.tooLong : "");
    saver.hasTooLong = [...steps.values()].some((step) => !step.fields[0].validity.valid);
    saver.show();
    const isChanged = this.wasUnchecked || this.text !== this.asServed;
    this.card.classList.toggle("changed", isChanged);
    this.card.classList.toggle("answered", this.text !== "");
    this.card.classList.toggle("unchecked", isChanged && this.text !== "" && "check" in form.dataset);
    countUnchecked();
    clearTimeout(echoTimers.get(this.id));
    echoTimers.set(this.id, setTimeout(() => this.echo(locale), ECHO_PAUSE_MS));
  }

  async echo(locale) {
    const line = this.card.querySelector(".echo");
    if (!line) return;
    const { text } = this;
    const asked = { step: this.id, text: text.slice(0, this.longest + 1), locale };
    const body = new URLSearchParams({ csrf_token: saver.token, shown_in: form.elements.locale.value, ...asked });
    let reading = null;
    try {
      // It must not hold a connection that a save needs.
      const response = await fetch(form.dataset.echo, { method: "POST", body, signal: AbortSignal.timeout(Saver.SLOW_MS) });
      if (response.ok) reading = await response.json();
    } catch {
      // Offline: no reading is better than that of an older text.
    }
    if (this.text !== text) return;
    this.echoAgain = reading ? null : () => this.echo(locale);
    line.innerHTML = reading?.html ?? ""; // escaped by the server
    line.classList.toggle("refusal", Boolean(reading?.is_refusal));
  }
}

function countUnchecked() {
  const line = document.getElementById("unchecked");
  const count = form.querySelectorAll(".step.unchecked").length;
  line.hidden = !count;
  line.querySelector("b").textContent = count;
}
