// What the student's form gains with JavaScript: a live echo, typed text that outlives a reload,
// and marks that come without loading another page.
"use strict";

const ECHO_PAUSE_MS = 250;
const DRAFT_PAUSE_MS = 3000;
const LONGEST_CHECK_MS = 30_000;

const isTicked = (field) => field.type === "radio" || field.type === "checkbox";
const contentOf = (field) => (isTicked(field) ? field.checked : field.value);
const timers = new Map();
const heights = new ResizeObserver(([{ target }]) => {
  target.style.setProperty("--statement-height", `${target.offsetHeight}px`);
});

let form, fields, asServed;
let hasUnsavedText = false;

function servedContentOf(field) {
  if (field.options) return field.querySelector("[selected]")?.value ?? "";
  return isTicked(field) ? field.defaultChecked : field.defaultValue;
}

function afterPause(key, pause, action) {
  clearTimeout(timers.get(key));
  timers.set(key, setTimeout(action, pause));
}

async function echo(field) {
  const step = field.closest(".step");
  const line = step.querySelector(".echo");
  if (!line) return;
  const text = field.value;
  const { csrf_token: token, locale } = form.elements;
  const body = new URLSearchParams({ csrf_token: token.value, locale: locale.value, step: step.dataset.step, text });
  let reading = { html: "", is_refusal: false };
  try {
    const response = await fetch(form.dataset.echo, { method: "POST", body });
    if (response.ok) reading = await response.json();
  } catch {
    // Offline: no reading is better than that of an older text.
  }
  if (field.value !== text) return;
  line.innerHTML = reading.html; // escaped by the server
  line.classList.toggle("refusal", reading.is_refusal);
}

function saveDraft() {
  if (!hasUnsavedText) return;
  hasUnsavedText = false;
  const body = new URLSearchParams(new FormData(form));
  fetch(form.dataset.draft, { method: "POST", body, keepalive: true }).catch(() => {
    hasUnsavedText = true;
  });
}

// The history entry keeps the text even offline, and in a frame where storage is blocked.
function remember() {
  try {
    history.replaceState({ submission: form.dataset.submission, contents: fields.map(contentOf) }, "");
  } catch {
    // Safari limits how often this may be called; the draft still goes to the server.
  }
}

function noteChange(field) {
  const step = field.closest(".step");
  const isChanged = fields.some((each, i) => step.contains(each) && contentOf(each) !== asServed[i]);
  step.classList.toggle("changed", isChanged);
  hasUnsavedText = true;
  afterPause(field, ECHO_PAUSE_MS, () => echo(field));
  afterPause(form, DRAFT_PAUSE_MS, saveDraft);
}

function restore(state) {
  if (state?.submission !== form.dataset.submission) return;
  fields.forEach((field, i) => {
    if (state.contents[i] === asServed[i] || field.readOnly || field.disabled) return;
    field[isTicked(field) ? "checked" : "value"] = state.contents[i];
    noteChange(field);
  });
}

// After any failure the browser sends the form itself, and shows what went wrong. If the first
// sheet did arrive, the same one again costs no try.
async function check(button) {
  const body = new URLSearchParams(new FormData(form));
  form.inert = true;
  try {
    const signal = AbortSignal.timeout(LONGEST_CHECK_MS);
    const response = await fetch(form.dataset.check, { method: "POST", body, signal });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (response.ok && page.getElementById("sheet")) return show(page);
  } catch {
    // Offline, or too slow.
  }
  form.inert = false;
  delete form.dataset.check;
  setTimeout(() => form.requestSubmit(button)); // a form ignores this within its own submit event
}

function carryUnsentNotes(page) {
  for (const note of form.querySelectorAll(".flag textarea")) {
    const [next] = page.getElementsByName(note.name);
    if (!next || note.value === note.defaultValue) continue;
    next.value = note.value;
    next.closest("details").open = true;
  }
}

function show(page) {
  carryUnsentNotes(page);
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  attach();
  remember();
  const answers = document.getElementById("answers");
  answers.focus({ preventScroll: true });
  answers.scrollIntoView();
}

function attach() {
  form = document.getElementById("sheet");
  fields = [...form.querySelectorAll("[name^='answer.']")];
  asServed = fields.map(servedContentOf);
  form.addEventListener("input", (event) => {
    if (!fields.includes(event.target)) return; // a note for the teacher is no answer
    remember();
    noteChange(event.target);
  });
  form.addEventListener("submit", (event) => {
    hasUnsavedText = false;
    if (!form.dataset.check || event.submitter?.name !== "action" || event.submitter.value !== "check") return;
    event.preventDefault();
    timers.forEach(clearTimeout);
    timers.clear();
    check(event.submitter);
  });
  heights.disconnect();
  heights.observe(document.querySelector(".statement"));
}

// Going back, a browser may show the page as it first came, without the checks made since.
function isOutdated(state) {
  const [arrival] = performance.getEntriesByType("navigation");
  return arrival?.type === "back_forward" && Number(state?.submission) > Number(form.dataset.submission);
}

attach();
document.addEventListener("visibilitychange", saveDraft);
if (isOutdated(history.state)) location.reload();
else restore(history.state);
