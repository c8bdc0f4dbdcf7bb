// Keeps the editor's fields in step with what is chosen and typed in the others.

const RETRY_MS = 3000;

/** `changed` is called when an entry has got other fields. */
export function followFields(form, changed) {
  form.addEventListener("input", ({ target }) => {
    if (target.matches(".kind select")) showKind(form, target).then(changed);
    if (target.lang) form.querySelector(`[data-unticked="${target.lang}"]`)?.removeAttribute("hidden");
    const entry = target.closest(".part")?.id.slice("at-".length);
    if (entry) form.querySelectorAll(`[data-follows="${entry}"]`).forEach(repeatName);
  });
  form.querySelectorAll("[data-follows]").forEach(repeatName);
}

// A column's heading, or an option in a menu, says what its own fields hold.
function repeatName(place) {
  const fields = document.getElementById(`at-${place.dataset.follows}`)?.querySelectorAll(":scope > .parts [type=text]");
  const [name, ...others] = [...(fields ?? [])].map((field) => field.value.trim());
  const more = others.find(Boolean);
  if (name !== undefined) place.textContent = more && more !== name ? `${name} (${more})` : name;
}

async function showKind(form, menu) {
  const [entry, kind] = [menu.closest(".part"), menu.value];
  const body = new URLSearchParams({ entry: entry.id.slice("at-".length), [menu.name]: kind });
  for (const name of ["csrf_token", "locale", "file"]) body.set(name, form.elements[name].value);
  entry.setAttribute("aria-busy", "true");
  const html = await fetch(`${form.dataset.address}/fields`, { method: "POST", body })
    .then((response) => response.ok && response.text())
    .catch(() => null);
  if (menu.value !== kind) return;
  if (!html) return void setTimeout(() => menu.value === kind && showKind(form, menu), RETRY_MS);
  // The server has escaped all of this HTML.
  const fresh = Object.assign(document.createElement("div"), { innerHTML: html });
  fresh.querySelectorAll("noscript").forEach((each) => each.remove());
  for (const list of [":scope > .parts", ":scope > .more > .parts"]) merge(entry.querySelector(list), fresh.querySelector(list));
  entry.querySelector(":scope > .more").hidden = fresh.querySelector(":scope > .more").hidden;
  entry.removeAttribute("aria-busy");
  entry.querySelectorAll("[data-follows]").forEach(repeatName);
  entry.dispatchEvent(new Event("fields-changed", { bubbles: true }));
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
      if (same && /^text/.test(same.type)) same.value = typed.value;
    }
    if (last) last.after(part);
    else list.prepend(part);
    twin?.remove();
    last = part;
  }
  for (const part of old) {
    part.hidden = !kept.has(part);
    for (const control of controlsOf(part)) control.disabled = part.hidden;
  }
}
