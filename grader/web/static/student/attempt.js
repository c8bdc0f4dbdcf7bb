// What the student's form gains with JavaScript: a live echo, saving as they type, and marks that
// come without loading another page.
"use strict";

const ECHO_PAUSE_MS = 250;
const LONGEST_CHECK_MS = 30_000;

const saver = new Saver();
const echoTimers = new Map();
const heights = new ResizeObserver(([{ target }]) => {
  target.style.setProperty("--statement-height", `${target.offsetHeight}px`);
});

let form, steps;
let isLeaving = false;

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

  emptyFieldAfter(field) {
    return this.fields.slice(this.fields.indexOf(field) + 1).find((each) => !each.value);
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
    this.showChange(locale);
  }

  save() {
    const { text } = this;
    const locale = form.elements.locale.value;
    this.typedAt = Math.max(saver.clock.now, this.typedAt + 1);
    this.showChange(locale);
    if (this.fields[0].validity.valid) saver.change({ step: this.id, text, locale, typedAt: this.typedAt });
  }

  showChange(locale) {
    const isTooLong = this.text.length > Number(form.dataset.longest);
    this.fields[0].setCustomValidity(isTooLong ? saver.words.tooLong : "");
    saver.hasTooLong = [...steps.values()].some((step) => !step.fields[0].validity.valid);
    saver.show();
    const isChanged = this.wasUnchecked || this.text !== this.asServed;
    this.card.classList.toggle("changed", isChanged);
    this.card.classList.toggle("unchecked", isChanged && this.text !== "" && "check" in form.dataset);
    countUnchecked();
    clearTimeout(echoTimers.get(this.id));
    echoTimers.set(this.id, setTimeout(() => this.echo(locale), ECHO_PAUSE_MS));
  }

  async echo(locale) {
    const line = this.card.querySelector(".echo");
    if (!line) return;
    const { text } = this;
    const asked = { step: this.id, text: text.slice(0, Number(form.dataset.longest) + 1), locale };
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

const editedNotes = () => [...form.querySelectorAll(".flag textarea")].filter((note) => note.value !== note.defaultValue);

function follow(state) {
  const isMoved = state.version !== Number(form.elements.version.value);
  const isOutdated = isMoved || state.submission > Number(form.dataset.submission);
  const hasNewLate = state.late.some((id) => !steps.get(id)?.card.querySelector(".late"));
  if ((isOutdated || hasNewLate) && !saver.unsent.size && !editedNotes().length) return location.reload();
  if (isMoved) return;
  for (const [id, { text, locale, typed_at: typedAt }] of Object.entries(state.saved)) {
    const step = steps.get(id);
    step?.take({ text, locale, typedAt });
    if (step?.typedAt === typedAt) step.was.value = step.text;
    step?.echoAgain?.();
  }
}

// If the reply is lost, checking again costs no try.
async function check(button) {
  const edits = [...saver.unsent.values()];
  const body = new URLSearchParams([...new FormData(form), ...Saver.fields(edits)]);
  const focused = document.activeElement;
  form.inert = saver.isPaused = true;
  let response, page;
  try {
    response = await fetch(form.dataset.check, { method: "POST", body, signal: AbortSignal.timeout(LONGEST_CHECK_MS) });
    page = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    // Offline, or too slow.
  }
  form.inert = saver.isPaused = false;
  if (response?.ok && page?.getElementById("sheet")) {
    saver.settle(edits);
    show(page);
    saver.confirm();
  } else if (page && response.status >= 400 && response.status < 429) {
    setTimeout(() => leaveBy(button)); // the server's own page says why
  } else {
    focused.focus();
    saver.refuse();
  }
}

function leaveBy(button) {
  isLeaving = true;
  form.requestSubmit(button);
  isLeaving = false;
}

function show(page) {
  for (const note of editedNotes()) {
    const [next] = page.getElementsByName(note.name);
    if (!next) continue;
    next.value = note.value;
    next.closest("details").open = true;
  }
  echoTimers.forEach(clearTimeout);
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  attach();
  const answers = document.getElementById("answers");
  answers.focus({ preventScroll: true });
  answers.scrollIntoView();
}

function attach() {
  form = document.getElementById("sheet");
  steps = new Map([...form.querySelectorAll(".step")].map((card) => [card.dataset.step, new Step(card)]));
  form.addEventListener("input", ({ target }) => {
    const step = steps.get(target.closest(".step")?.dataset.step);
    if (step?.fields.includes(target)) step.save(); // a note for the teacher is no answer
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || event.target.type !== "text") return;
    const next = steps.get(event.target.closest(".step")?.dataset.step)?.emptyFieldAfter(event.target);
    if (!next) return;
    event.preventDefault(); // checking half of a wrench or of a system would use a try
    next.focus();
  });
  form.addEventListener("submit", (event) => {
    if (isLeaving) return;
    event.preventDefault();
    const button = event.submitter;
    if (button?.name !== "action" || button.value !== "check") saver.before(() => leaveBy(button));
    else if (form.dataset.check) check(button);
    else saver.before(() => saver.confirm());
  });
  for (const link of document.querySelectorAll(".assignment .chips a")) {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      saver.before(() => location.assign(link.href));
    });
  }
  heights.disconnect();
  heights.observe(document.querySelector(".statement"));
}

attach();
saver.addEventListener("found", ({ detail: edits }) => edits.forEach((edit) => steps.get(edit.step)?.take(edit)));
saver.addEventListener("state", ({ detail: state }) => follow(state));
saver.addEventListener("time", () => (form.querySelector(".steps").inert = saver.isTimeUp));
