// What all diagrams share. The answer is in the rows of a plain form, and the drawing only reads
// and writes those fields. A kind's step.js extends `Diagram`, as docs/adding-a-kind.md explains.
"use strict";

class Diagram extends HTMLElement {
  /** A pointer that moves less than this taps. */
  static TAP_PX = 6;
  /** What outlives a step's element, which the page replaces after a check. */
  static #memories = new Map();

  #memory;
  #gesture = null;
  #isSaving = false;
  #lastTyped = null;

  // What a kind defines

  /** Return the SVG elements that show `this.entries`. */
  draw() { return []; }
  /** The pointer is at `point`. Each call starts from the entries as they were before the drag. */
  drag({ handle, start, point }) {}
  /** `handle` is the `dataset` of the element with `data-handle` that was pressed, if any. */
  tap({ handle, point }) {}

  // What a kind uses

  /** The rows that are not empty, each as the texts of its fields and its number in `row`. */
  get entries() {
    return this.rows.map((_, row) => this.entry(row)).filter(({ row, ...texts }) => Object.values(texts).some(Boolean));
  }

  get selected() {
    return this.entries.find(({ row }) => row === this.#memory.row) ?? null;
  }

  get isDragging() {
    return Boolean(this.#gesture?.hasMoved);
  }

  entry(row) {
    return { ...Object.fromEntries(this.rows[row].map((field) => [Diagram.#keyOf(field), field.value])), row };
  }

  select(row) {
    this.#memory.row = row;
  }

  set(row, texts) {
    for (const field of this.rows[row]) field.value = texts[Diagram.#keyOf(field)] ?? field.value;
  }

  /** Fill the first empty row, and select it. */
  add(texts) {
    const used = this.entries.map(({ row }) => row);
    const row = this.rows.findIndex((_, each) => !used.includes(each));
    if (row < 0) return this.say(this.dataset.full);
    this.set(row, texts);
    this.select(row);
  }

  erase(row = this.selected?.row) {
    for (const field of this.rows[row] ?? []) field.value = "";
    this.select(null);
  }

  say(words) {
    this.querySelector(".diagram-note").textContent = words;
  }

  /** The name of the place that is nearest to a point, if it is within reach. */
  nearest(point, reach = Infinity, places = this.model.places) {
    const [best] = Object.entries(places).map(([name, place]) => [Diagram.distance(point, place), name]).sort(([a], [b]) => a - b);
    return best?.[0] <= reach ? best[1] : null;
  }

  // A point is [x, y] in the picture. Angles are in degrees, anticlockwise on the page.
  static distance = ([x, y], [toX, toY]) => Math.hypot(toX - x, toY - y);
  static angle = ([x, y], [toX, toY]) => ((Math.atan2(y - toY, toX - x) * 180) / Math.PI + 360) % 360;
  static towards = ([x, y], angle, distance) => [x + distance * Math.cos((angle * Math.PI) / 180), y - distance * Math.sin((angle * Math.PI) / 180)];
  static apart = (first, second) => Math.abs(((((first - second) % 360) + 540) % 360) - 180);
  static nearestAngle = (angle, choices) => choices.reduce((best, each) => (Diagram.apart(each, angle) < Diagram.apart(best, angle) ? each : best));

  /** Make an SVG element. A child that is a string stays text. */
  static shape(tag, attributes = {}, ...children) {
    const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
    shape.append(...children);
    return shape;
  }

  static arrowhead(tip, along, size = 13) {
    const barbs = [160, 200].map((side) => Diagram.towards(tip, along + side, size));
    return Diagram.shape("path", { class: "head", d: `M${[tip, ...barbs].join("L")}z` });
  }

  /** Write a name such as Ay or F_1 beside a point, as `symbol` and `label` of drawing/shapes.py do. */
  static label(name, at, side, gap = 4) {
    const [, letter, index] = name.match(/^([^_]+)_(.+)$/) ?? name.match(/^(.)(.{0,2})$/) ?? ["", name, ""];
    const [across, down] = Diagram.towards([0, 0], side, 1.6).map((each) => Math.max(-1, Math.min(1, each)));
    const [x, y] = Diagram.towards(at, side, gap);
    const lowered = Diagram.shape("tspan", { dy: "0.3em", "font-size": "75%" }, index);
    return Diagram.shape("text", { x: x + across * 4.5 * (letter + index).length, y: y + 8 * down + 5.6 }, letter, lowered);
  }

  // The rest is the same for every kind

  connectedCallback() {
    if (this.svg) return;
    this.card = this.closest(".step");
    this.model = JSON.parse(this.dataset.model);
    this.svg = this.querySelector(".diagram-board > svg");
    this.layer = this.svg.appendChild(Diagram.shape("g", { class: "diagram-layer" }));
    this.rows = [...this.querySelectorAll(".diagram-row")].map((row) => [...row.querySelectorAll("[name]")]);
    this.fields = this.rows.flat();
    this.isClosed = this.fields.every((field) => field.readOnly || field.disabled);
    this.classList.add("drawable");
    this.#recall();
    this.card.addEventListener("step:filled", () => this.#note());
    if (!this.isClosed) this.#listen();
    this.show();
  }

  /** Draw the entries, and bring the tools in step with the one that is selected. */
  show() {
    const { selected } = this;
    this.layer.replaceChildren(...this.#rings(), ...this.draw());
    for (const tool of this.querySelectorAll("[data-edits], [data-needs-selection]")) tool.disabled = !selected;
    for (const tool of this.querySelectorAll("[data-edits]")) {
      const text = selected?.[tool.dataset.edits] ?? "";
      if (tool.value !== text) tool.value = text;
    }
    for (const tool of this.querySelectorAll("[data-action='undo']")) tool.disabled = !this.#memory.past.length;
  }

  undo() {
    const before = this.#memory.past.pop();
    if (!before) return;
    this.#restore(before);
    this.#memory.now = before;
    this.#save();
  }

  static #keyOf(field) {
    return field.name.split(":").at(-1).replace(/^.+\.|\d+$/, "");
  }

  get #texts() {
    return JSON.stringify(this.fields.map((field) => field.value));
  }

  #restore(texts) {
    JSON.parse(texts).forEach((text, place) => (this.fields[place].value = text));
  }

  #recall() {
    const key = `${this.card.id} ${this.fields.length}`;
    if (!Diagram.#memories.has(key)) Diagram.#memories.set(key, { past: [], row: null, isListOpen: false });
    this.#memory = Diagram.#memories.get(key);
    this.#memory.now = this.#texts;
    const list = this.querySelector(".diagram-list");
    list.open = this.#memory.isListOpen;
    list.addEventListener("toggle", () => (this.#memory.isListOpen = list.open));
  }

  /** Let Undo take back what has changed. All that is typed into one field in a row is one change. */
  #note(typedIn = null) {
    const isChanged = this.#texts !== this.#memory.now;
    if (isChanged && !(typedIn && typedIn === this.#lastTyped)) this.#memory.past.push(this.#memory.now);
    this.#memory.now = this.#texts;
    this.#lastTyped = typedIn;
    this.show();
    return isChanged;
  }

  #save() {
    this.#isSaving = true;
    this.fields[0].dispatchEvent(new Event("input", { bubbles: true }));
    this.#isSaving = false;
  }

  #act(action, typedIn = null) {
    this.say("");
    action();
    if (this.#note(typedIn)) this.#save();
  }

  /** Ring the places that the last check found fault with. */
  #rings() {
    const names = JSON.parse(this.card.dataset.faults ?? "[]");
    const points = names.flatMap((name) => {
      const found = this.model.faults?.[name] ?? this.model.places?.[name];
      return Array.isArray(found?.[0]) ? found : [found];
    }).filter(Array.isArray);
    return points.map(([cx, cy]) => Diagram.shape("circle", { class: "fault", cx, cy, r: 19 }));
  }

  #listen() {
    const board = this.svg.parentElement;
    this.addEventListener("input", ({ target }) => {
      const { edits } = target.dataset;
      if (edits && this.selected) this.#act(() => this.set(this.selected.row, { [edits]: target.value }), target);
      else if (!this.#isSaving) this.#note(target);
    });
    this.addEventListener("focusin", ({ target }) => {
      const row = this.rows.findIndex((fields) => fields.includes(target));
      if (row < 0) return;
      this.select(row);
      this.show();
    });
    this.addEventListener("click", ({ target }) => {
      const button = target.closest("button[data-action]");
      if (!button) return;
      const row = [...this.querySelectorAll(".diagram-row")].indexOf(button.closest(".diagram-row"));
      if (row >= 0) this.select(row);
      this.#act(() => this[button.dataset.action](button.value || undefined));
      if (button.disabled || !button.offsetParent) board.focus({ preventScroll: true });
    });
    this.addEventListener("keydown", (event) => {
      const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey);
      if (event.key === "Enter" && event.target.dataset.edits) board.focus({ preventScroll: true });
      else if (event.target.matches("input, select")) return;
      else if (isUndo) this.#act(() => this.undo());
      else if (["Delete", "Backspace"].includes(event.key)) this.#act(() => this.erase());
      else return;
      event.preventDefault();
    });

    // Only a finger that starts on a handle draws. Anywhere else, it scrolls the page.
    this.svg.addEventListener("touchstart", (event) => event.target.closest("[data-handle]:not([data-scrolls])") && event.preventDefault(), { passive: false });
    this.svg.addEventListener("pointerdown", (event) => {
      if (!event.isPrimary || event.button) return;
      const pressed = event.target.closest("[data-handle]");
      const handle = pressed && { ...pressed.dataset };
      this.#gesture = { id: event.pointerId, handle, start: this.#pointOf(event), onScreen: [event.clientX, event.clientY], row: this.#memory.row };
      this.svg.setPointerCapture(event.pointerId);
    });
    this.svg.addEventListener("pointermove", (event) => this.#move(event));
    this.svg.addEventListener("pointerup", (event) => {
      const gesture = this.#gesture;
      if (gesture?.id !== event.pointerId) return;
      this.#gesture = null;
      board.focus({ preventScroll: true });
      if (!gesture.hasMoved) this.#act(() => this.tap({ handle: gesture.handle, point: gesture.start }));
      else if (this.#note()) this.#save();
    });
    this.svg.addEventListener("pointercancel", (event) => {
      if (this.#gesture?.id !== event.pointerId) return;
      this.#rewind();
      this.#gesture = null;
      this.show();
    });
  }

  #move(event) {
    const gesture = this.#gesture;
    if (gesture?.id !== event.pointerId) return;
    gesture.hasMoved ||= Diagram.distance(gesture.onScreen, [event.clientX, event.clientY]) > Diagram.TAP_PX;
    if (!gesture.hasMoved || !gesture.handle) return;
    this.#rewind();
    this.say("");
    this.drag({ handle: gesture.handle, start: gesture.start, point: this.#pointOf(event) });
    this.show();
  }

  #rewind() {
    this.#restore(this.#memory.now);
    this.select(this.#gesture.row);
  }

  #pointOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return [x, y];
  }
}
