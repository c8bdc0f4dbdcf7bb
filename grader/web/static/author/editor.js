// Makes the editor live: the draft is kept as one types, and the preview follows it.
import { offerCompletion } from "./completion.js";
import { followFields, loadMissing } from "./editor_fields.js";
import { Keeper } from "./editor_saving.js";

const PAUSE_MS = 500;
const RETRY_MS = 3000;
const SECOND_CLICK_MS = 1500;

const form = document.getElementById("editor");
const [sheet, summary] = ["sheet", "summary"].map((id) => document.getElementById(id));
const keeper = new Keeper(form, () => schedule(RETRY_MS));
const vocabulary = { names: JSON.parse(form.dataset.names), words: JSON.parse(form.dataset.words) };

let isStale = false;
let isPreviewing = false;
let isLeaving = false;
let isWaiting = false; // for the server, before a button's request may go
let isSubmitting = false;
let timer;

function schedule(pause) {
  isStale = true;
  clearTimeout(timer);
  timer = setTimeout(() => keeper.keep().then(refresh), pause);
}

async function refresh() {
  if (isPreviewing || isLeaving || !keeper.isKept) return;
  isPreviewing = true;
  isStale = false;
  try {
    const body = new URLSearchParams([...new FormData(form)].filter(([name]) => /^(csrf_token$|seed$|answer\.)/.test(name)));
    const response = await fetch(`${form.dataset.address}/preview`, { method: "POST", body });
    if (response.status === 429 || response.status >= 500) schedule(RETRY_MS);
    const reply = response.ok && (await response.json());
    if (reply) await loadMissing(form, reply.notes.map((note) => note.part));
    if (reply && !isStale) show(reply);
    else if (reply) schedule(0);
  } catch {
    schedule(RETRY_MS);
  }
  isPreviewing = false;
}

// The server has escaped all of this HTML.
function show(reply) {
  vocabulary.names = reply.names;
  summary.innerHTML = reply.summary;
  keeper.remark(summary.querySelector("h2").textContent.trim());
  for (const place of form.querySelectorAll(".notes")) {
    const notes = reply.notes.filter((note) => `notes-${note.part}` === place.id);
    const html = notes.map((note) => note.html).join("");
    if (place.innerHTML !== html) place.innerHTML = html;
  }
  sheet.inert = !reply.sheet && !sheet.querySelector(".waiting");
  if (reply.sheet) replaceSheet(reply.sheet);
}

function replaceSheet(html) {
  const focused = sheet.contains(document.activeElement) && document.activeElement;
  const unfolded = [...sheet.querySelectorAll("details")].map((each) => each.open);
  sheet.innerHTML = html;
  sheet.querySelectorAll("details").forEach((each, i) => (each.open = unfolded[i]));
  const again = focused && document.getElementById(focused.id || "answers");
  again?.focus?.({ preventScroll: true });
  if (again?.type === "text") again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

function drawAgain() {
  form.elements.seed.value = Number(form.elements.seed.value) + 1;
  for (const field of sheet.querySelectorAll("[name^='answer.']")) {
    if ("checked" in field && field.type !== "text") field.checked = false;
    else field.value = "";
  }
}

function selectLine(file, number) {
  const lines = file.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  file.focus();
  file.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  file.scrollTop = (number - 4) * parseFloat(getComputedStyle(file).lineHeight);
}

function reveal(part) {
  for (let fold = part.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  part.scrollIntoView({ block: "center" });
  const fields = [...part.querySelectorAll("input, select, textarea")];
  fields.find((field) => field.checkVisibility())?.focus();
}

form.addEventListener("input", ({ target }) => {
  if (target.type === "file") return form.requestSubmit();
  if (sheet.contains(target)) {
    target.closest(".step").classList.add("changed");
    if (isPreviewing) isStale = true;
  } else if (target.name !== "in" && !/^(paste|reading) /.test(target.name)) {
    keeper.note(target.name);
    schedule(PAUSE_MS);
  }
});

// The page is left only once the server has answered, since an error page would not hold the text.
form.addEventListener("submit", async (event) => {
  if (isSubmitting) return;
  event.preventDefault();
  const action = event.submitter?.value;
  if (action === "numbers") drawAgain();
  if (action === "try" || action === "numbers") return schedule(0);
  if (isWaiting) return;
  isWaiting = true;
  clearTimeout(timer);
  const mayLeave = await keeper.handOver();
  setTimeout(() => {
    if (!mayLeave) return (isWaiting = false);
    setTimeout(() => (isWaiting = false), SECOND_CLICK_MS);
    isLeaving = action !== "download";
    isSubmitting = true;
    form.requestSubmit(event.submitter);
    isSubmitting = false;
  });
});

summary.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  const target = link && document.getElementById(link.hash.slice(1));
  if (!target) return;
  event.preventDefault();
  if (link.dataset.line) selectLine(target, Number(link.dataset.line));
  else reveal(target);
});

addEventListener("beforeunload", (event) => {
  if (keeper.isAtRisk && !isLeaving) event.preventDefault();
});
addEventListener("pageshow", () => (isLeaving = false));
document.addEventListener("visibilitychange", () => keeper.keep());

offerCompletion(form, vocabulary);
followFields(form, () => schedule(PAUSE_MS));
const arrival = form.querySelector("[autofocus]");
if (arrival?.matches(".part")) reveal(arrival);
keeper.recover();
