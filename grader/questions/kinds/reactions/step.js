/* An answer is stored as `Ax = 0 N; Ay = 320 N`, in the order of its names. kind.py does the same. */
window.stepKinds ??= {};
window.stepKinds["reactions"] = {
  fromForm(parts) {
    const compare = (a, b) => (a < b ? -1 : Number(a > b));
    return Object.keys(parts)
      .filter((part) => part.startsWith("value") && parts[part].trim())
      .map((part) => [(parts[part.replace("value", "name")] ?? "").trim(), parts[part].trim()])
      .sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1]))
      .map((pair) => pair.join(" = "))
      .join("; ");
  },
  toForm(text, fields) {
    const pieces = text.split(/[;\n]/).map((piece) => piece.trim()).filter(Boolean);
    if (fields) pieces.push(pieces.splice(fields.length / 2 - 1).join("; "));
    return Object.fromEntries(pieces.flatMap((piece, place) => {
      const sign = piece.indexOf("=");
      return [
        [`name${place + 1}`, piece.slice(0, Math.max(sign, 0)).trim()],
        [`value${place + 1}`, piece.slice(sign + 1).trim()],
      ];
    }));
  },
};

/** Keeps a row for each unknown of the student's diagram, while that is being drawn. */
customElements.define("reaction-rows", class extends HTMLElement {
  /** The last name that each row of the diagram had, so that a value follows a renamed arrow. */
  #drawn = new Map();
  #listening;

  connectedCallback() {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal, capture: true };
    const follow = ({ target }) => {
      const step = target.closest?.("[data-step]")?.dataset.step;
      if (step === this.dataset.of) this.#follow();
    };
    document.addEventListener("input", follow, options);
    document.addEventListener("step:filled", () => queueMicrotask(() => this.#follow()), options);
    queueMicrotask(() => this.#follow());
  }

  disconnectedCallback() {
    this.#listening.abort();
  }

  #unknowns() {
    const prefix = `answer.${this.dataset.of}:`;
    const [loads, places] = [this.dataset.loads, this.dataset.places].map((list) => list.split(";").filter(Boolean));
    const form = this.closest("form");
    const found = new Map();
    for (const field of form?.querySelectorAll(`[name^="${prefix}name"]`) ?? []) {
      const name = field.value.trim();
      const place = form.elements[field.name.replace(":name", ":at")]?.value;
      if (name && !loads.includes(reactionKey(name)) && !places.includes(place)) found.set(field.name, name);
    }
    return found;
  }

  #follow() {
    const rows = [...this.children].map((row) => [...row.querySelectorAll("input")]);
    if (!rows.length || rows[0][1].readOnly) return;
    const drawn = this.#unknowns();
    const keys = [...drawn.values()].map(reactionKey);
    const before = [...this.#drawn.values()].map(reactionKey);
    const typed = rows.map((row) => row.map((field) => field.value)).filter(([, value]) => value.trim());
    let isRenamed = false;
    for (const [row, name] of drawn) {
      const old = reactionKey(this.#drawn.get(row) ?? name);
      const isFree = !before.includes(reactionKey(name)) && !typed.some(([own]) => reactionKey(own) === reactionKey(name));
      const pair = isFree && !keys.includes(old) && typed.find(([own]) => reactionKey(own) === old);
      if (pair) [pair[0], isRenamed] = [name, true];
      this.#drawn.set(row, name);
    }
    const pairs = [...drawn.values()].map((name) => {
      const place = typed.findIndex(([own]) => reactionKey(own) === reactionKey(name));
      return place < 0 ? [name, ""] : typed.splice(place, 1)[0];
    }).concat(typed);
    while (pairs.length > rows.length) pairs.splice(pairs.findLastIndex(([, value]) => !value), 1);
    rows.forEach((row, place) => {
      row.forEach((field, side) => { field.value = pairs[place]?.[side] ?? ""; });
      row[0].parentElement.hidden = place >= (pairs.length && drawn.size ? pairs.length : Math.max(pairs.length, 3));
    });
    if (isRenamed) rows[0][1].dispatchEvent(new Event("input", { bubbles: true }));
  }
});

function reactionKey(name) {
  return name.trim().replaceAll("_", "");
}
