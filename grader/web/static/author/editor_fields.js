// Keeps the editor's fields in step with what is chosen and typed in the others.

const RETRY_MS = 3000;
const [MAIN, FOLDED] = [":scope > .parts", ":scope > .more > .parts"];

/** `changed` is called when an entry has got other fields. */
export function followFields(form, changed) {
  form.addEventListener("input", ({ target }) => {
    if (target.matches(".kind select")) load(form, target.closest(".part"), [MAIN, FOLDED]).then(changed);
    if (target.lang) form.querySelector(`[data-unticked="${target.lang}"]`)?.removeAttribute("hidden");
    const entry = target.closest(".part")?.id.slice("at-".length);
    if (entry) form.querySelectorAll(`[data-follows="${entry}"]`).forEach(repeatName);
  });
  form.addEventListener("toggle", ({ target }) => target.matches("[data-left-out][open]") && load(form, target.parentElement, [FOLDED]), true);
  form.querySelectorAll("[data-follows]").forEach(repeatName);
  // On a slow line, the author may have been quicker than this script.
  for (const menu of form.querySelectorAll(".kind select")) {
    if (!menu.selectedOptions[0].defaultSelected) menu.dispatchEvent(new Event("input", { bubbles: true }));
  }
  for (const fold of form.querySelectorAll("[data-left-out][open]")) load(form, fold.parentElement, [FOLDED]);
}

/** A long question's page comes without its folded fields. Fetch those among these parts. */
export function loadMissing(form, parts) {
  const missing = parts.filter((part) => !document.getElementById(`at-${part}`));
  const entries = [...form.querySelectorAll("[data-left-out]")].map((fold) => fold.parentElement);
  const needed = entries.filter((entry) => missing.some((part) => `at-${part}`.startsWith(`${entry.id}.`)));
  // One after another, since the server works on one request of a teacher at a time.
  return needed.reduce((before, entry) => before.then(() => load(form, entry, [FOLDED])), Promise.resolve());
}

// A column's heading, or an option in a menu, says what its own fields hold.
function repeatName(place) {
  const fields = document.getElementById(`at-${place.dataset.follows}`)?.querySelectorAll(":scope > .parts [type=text]");
  const [name, ...others] = [...(fields ?? [])].map((field) => field.value.trim());
  const more = others.find(Boolean);
  if (name !== undefined) place.textContent = more && more !== name ? `${name} (${more})` : name;
}

async function load(form, entry, lists) {
  const menu = entry.querySelector(":scope > .parts > .kind select");
  const kind = menu?.value;
  const body = new URLSearchParams({ entry: entry.id.slice("at-".length) });
  for (const each of form.querySelectorAll(".kind select")) body.set(each.name, each.value);
  for (const name of ["csrf_token", "locale", "file"]) body.set(name, form.elements[name].value);
  entry.setAttribute("aria-busy", "true");
  const html = await fetch(`${form.dataset.address}/fields`, { method: "POST", body })
    .then((response) => response.ok && response.text())
    .catch(() => null);
  if (menu?.value !== kind) return;
  if (!html) return new Promise((wake) => setTimeout(wake, RETRY_MS)).then(() => load(form, entry, lists));
  // The server has escaped all of this HTML.
  const fresh = Object.assign(document.createElement("div"), { innerHTML: html });
  const fold = entry.querySelector(":scope > .more");
  fold.hidden = fresh.querySelector(":scope > .more").hidden;
  delete fold.dataset.leftOut;
  for (const list of lists) merge(entry.querySelector(list), fresh.querySelector(list));
  entry.removeAttribute("aria-busy");
  entry.querySelectorAll("[data-follows]").forEach(repeatName);
}

const controlsOf = (part) => [...part.querySelectorAll("input, select, textarea")];
const shapeOf = (part) => [part.className, ...[...part.querySelectorAll("label, legend, .rule")].map((each) => each.firstChild?.textContent)].join();

// The fields that both kinds have stay in place. The others are only hidden and switched off, so
// what was typed in them is still there if the author goes back to their kind.
function merge(list, fresh) {
  const old = [...list.children];
  const kept = new Set();
  let last = null;
  for (const part of [...fresh.children]) {
    const twin = old.find((each) => each.id === part.id);
    if (twin && shapeOf(twin) === shapeOf(part)) {
      kept.add((last = twin));
      continue;
    }
    for (const typed of twin ? controlsOf(twin) : []) {
      const same = controlsOf(part).find((each) => each.name === typed.name && each.type === typed.type);
      if (same?.type === "checkbox") same.checked = typed.checked;
      else if (same && same.type !== "file") same.value = typed.value;
    }
    if (last) last.after(part);
    else list.prepend(part);
    twin?.remove();
    last = part;
  }
  for (const part of old) {
    part.hidden = !kept.has(part);
    for (const control of controlsOf(part)) control.disabled = Boolean(control.closest("[hidden]"));
  }
}
