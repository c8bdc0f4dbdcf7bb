// What the student's form gains with JavaScript: a live echo, saving as they type, and checks, hints
// and flags that change only their own part of the page.
"use strict";

const LONGEST_CHECK_MS = 30_000;
/** The buttons whose reply is shown in place, besides that which checks all the answers. */
const IN_PLACE = ["check", "check-alone", "hint", "flag"];

const saver = new Saver();
const steps = new Map();
/** The buttons whose reply has not come yet, by `nameOf`. */
const pressed = new Set();
const announcer = Object.assign(document.createElement("p"), { className: "announcer", ariaLive: "polite" });

let form;
let isLeaving = false;
let lastRequest = Promise.resolve();

const nameOf = (button) => (button ? `${button.name}=${button.value}` : "");
const stepAround = (element) => steps.get(element.closest(".step")?.dataset.step);
const editedNotes = () => [...form.querySelectorAll(".flag textarea")].filter((note) => note.value !== note.defaultValue);

function follow(state) {
  if (state.version !== Number(form.elements.version.value)) return reloadIfSafe();
  for (const [id, { text, locale, typed_at: typedAt }] of Object.entries(state.saved)) {
    const step = steps.get(id);
    step?.take({ text, locale, typedAt });
    if (step?.typedAt === typedAt) step.was.value = step.text;
    step?.echoAgain?.();
  }
  const hasNewLate = state.late.some((id) => !steps.get(id)?.card.querySelector(".late"));
  if (hasNewLate || state.submission > Number(form.elements.submission.value)) press(null);
}

function reloadIfSafe() {
  if (!saver.unsent.size && !editedNotes().length) location.reload();
}

/** The steps that a button is about. The reply always has these, since their text has changed. */
function stepsOf(button) {
  if (!button) return [];
  if (button.name === "action") return [...steps.values()].filter(({ card }) => card.matches(".changed, :not(.answered, .blank)"));
  const ids = button.value.split(" ").slice(0, button.name === "hint" ? 1 : undefined);
  return ids.map((id) => steps.get(id)).filter(Boolean);
}

/** Send a button's request after those before it. Without a button, bring the page up to date. */
function press(button) {
  const name = nameOf(button);
  const texts = stepsOf(button).map((step) => step.text);
  const request = JSON.stringify([name, texts]);
  if (pressed.has(request)) return;
  // The texts are those of this moment: what is typed while the request waits is not checked.
  const body = new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === "string"));
  const edits = [...steps.values()].filter((step) => step.edit && step.text !== step.was.value).map((step) => step.edit);
  const sent = [...new Set([...saver.unsent.values(), ...edits])];
  if (button) for (const field of [[button.name, button.value], ...Saver.fields(sent)]) body.append(...field);
  pressed.add(request);
  button?.setAttribute("aria-busy", "true");
  saver.isPaused = true;
  lastRequest = lastRequest.then(() => exchange(button, body, button ? sent : [])).catch(reportError).then(() => {
    pressed.delete(request);
    button?.removeAttribute("aria-busy");
    saver.isPaused = pressed.size > 0;
  });
}

// If the reply is lost, pressing again costs no try, and brings all that the page has missed.
async function exchange(button, body, edits) {
  const own = stepsOf(button);
  body.set("shown", form.dataset.shown);
  for (const step of steps.values()) if (!own.includes(step)) body.set(`shown.${step.id}`, step.was.dataset.shown);
  let response, reply;
  try {
    response = await fetch(form.dataset.changes, { method: "POST", body, signal: AbortSignal.timeout(LONGEST_CHECK_MS) });
    reply = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    // Offline, or too slow.
  }
  if (response?.ok && reply?.getElementById("submission")) {
    saver.settle(edits);
    show(reply, button, own);
    saver.confirm();
  } else if (button && reply && response.status >= 400 && response.status < 429) {
    leaveBy(button); // the server's own page says why
  } else if (button) {
    saver.refuse();
  }
}

function leaveBy(button) {
  // The button itself may have been replaced since it was pressed.
  const { name, value } = button ?? {};
  const copy = Object.assign(document.createElement("button"), { name, value, hidden: true });
  isLeaving = true;
  form.requestSubmit(button && form.appendChild(copy));
  isLeaving = false;
  copy.remove();
}

/** The reply is either the parts that have changed, or the whole page when all the steps have. */
function show(reply, button, own) {
  const sheet = reply.getElementById("sheet");
  if (sheet && ["version", "locale"].some((name) => sheet.elements[name].value !== form.elements[name].value)) {
    // The statement has changed too.
    if (!saver.unsent.size && !editedNotes().length) return location.reload();
    if (sheet.elements.version.value !== form.elements.version.value) return saver.before(() => location.reload());
  }
  const parts = sheet ? reply.querySelectorAll("#status, #assignment, #sheet") : reply.body.children;
  const isCheckOfAll = button?.name === "action";
  replaceParts([...parts], isCheckOfAll ? null : own.at(-1)?.card.id, attach);
  document.dispatchEvent(new Event("sheet:updated"));
  if (isCheckOfAll) {
    const answers = document.getElementById("answers");
    answers.focus({ preventScroll: true });
    answers.scrollIntoView();
  } else if (button?.name.startsWith("check")) {
    const said = [form.querySelector(".held p"), ...own.map(({ id }) => steps.get(id)?.card.querySelector(".verdict"))];
    announcer.textContent = said.map((each) => each?.textContent ?? "").join(" ");
    bringIntoView(said[0] ?? said.at(-1));
  }
}

/** A check's result may be below the window's edge. A student who has moved on is left there. */
function bringIntoView(result) {
  const focused = document.activeElement;
  if (result?.closest(".steps > li").contains(focused) && isInSight(focused)) result.scrollIntoView({ block: "nearest" });
}

/** Take up the steps that are new on the page. A text typed since the request was sent stays. */
function attach() {
  form = document.getElementById("sheet");
  const newer = [];
  for (const card of form.querySelectorAll(".step")) {
    const old = steps.get(card.dataset.step);
    if (old?.card === card) continue;
    const step = new Step(card);
    steps.set(step.id, step);
    clearTimeout(echoTimers.get(step.id));
    if (old?.edit) newer.push([step, old.edit]);
  }
  for (const [step, edit] of newer) step.take(edit);
  countUnchecked();
}

/** Enter goes on to the step's next empty field, and then checks only that step, or its table. */
function enter(event) {
  const field = event.target;
  const fields = stepAround(field)?.fields;
  if (!fields?.includes(field)) return;
  const next = field.type === "text" && fields.slice(fields.indexOf(field) + 1).find((each) => !each.value);
  const button = field.closest(".steps > li").querySelector(".check > button");
  if (!next && !("check" in form.dataset)) return; // an exam is only saved
  event.preventDefault();
  if (next) next.focus(); // checking half of a wrench or of a system would use a try
  else button?.click();
}

document.addEventListener("input", ({ target }) => {
  const step = stepAround(target);
  if (step?.fields.includes(target)) step.save(); // a note for the teacher is no answer
});
// The server has the files already. To save the text too could undo one typed on another device.
document.addEventListener("fileschange", ({ target }) => stepAround(target)?.showChange(form.elements.locale.value));
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && event.target.matches("input, select")) enter(event);
});
document.addEventListener("submit", (event) => {
  if (isLeaving || event.target !== form) return;
  event.preventDefault();
  const button = event.submitter;
  const isCheckOfAll = nameOf(button) === "action=check";
  if (IN_PLACE.includes(button?.name) || (isCheckOfAll && "check" in form.dataset)) press(button);
  else lastRequest.then(() => saver.before(() => (isCheckOfAll ? saver.confirm() : leaveBy(button))));
});
document.addEventListener("click", (event) => {
  const link = event.target.closest(".assignment .chips a, a[data-saves-first]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  saver.before(() => location.assign(link.href));
});

attach();
document.querySelector("main").append(announcer);
saver.addEventListener("found", ({ detail: edits }) => edits.forEach((edit) => steps.get(edit.step)?.take(edit)));
saver.addEventListener("state", ({ detail: state }) => follow(state));
saver.addEventListener("time", () => form.querySelectorAll(".steps").forEach((list) => (list.inert = saver.isTimeUp)));
