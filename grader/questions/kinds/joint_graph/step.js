// Draws joints: as lines between the bodies of a graph, or as symbols on a skeleton.
"use strict";

/** The buttons that give the selected joint its type and its axis. */
class JointDiagram extends Diagram {
  hasAxis(type) {
    return this.model.axes.length > 0 && type in this.model.directions;
  }

  chooseType(type) {
    const { row, axis } = this.selected;
    this.set(row, { type, axis: this.hasAxis(type) ? axis || this.usualAxis : "" });
  }

  chooseAxis(axis) {
    this.set(this.selected.row, { axis });
  }

  show() {
    super.show();
    if (this.isClosed) return;
    const { selected } = this;
    for (const button of this.querySelectorAll(".joint-types button")) {
      button.setAttribute("aria-pressed", button.value === selected?.type);
    }
    for (const button of this.querySelectorAll(".joint-axes button")) {
      button.setAttribute("aria-pressed", button.value === selected?.axis);
      button.disabled = !this.hasAxis(selected?.type);
    }
    for (const name of this.querySelectorAll(".joint-axes > span")) {
      name.textContent = this.model.directions[selected?.type] ?? name.dataset.usual;
    }
    const prompt = this.querySelector(".joint-prompt");
    const words = this.prompt(prompt.dataset);
    if (prompt.textContent !== words) prompt.textContent = words;
  }

  prompt(words) {
    const { selected } = this;
    if (!selected) return words.start;
    const axis = selected.axis && this.hasAxis(selected.type) ? ` (${selected.axis})` : "";
    return `${this.nameOf(selected)} · ${selected.type ? this.model.types[selected.type] + axis : words.type}`;
  }
}

/** It lays joints out as graph_picture.py does. */
class JointGraph extends JointDiagram {
  usualAxis = "";
  /** The body that was tapped first, and the line that follows a drag until it reaches a body. */
  #started = null;
  #loose = null;

  connectedCallback() {
    super.connectedCallback();
    this.svg.append(this.querySelector(".joint-bodies"));
  }

  drag({ handle, point }) {
    this.#loose = null;
    if ("row" in handle) return;
    const [first, second] = [handle.handle, this.nearest(point, 52)];
    const isLinked = second !== null && second !== first;
    this.#started = null;
    if (isLinked) this.add({ first, second });
    else this.#loose = [this.model.places[first], point];
  }

  tap({ handle }) {
    const [first, second] = [this.#started, handle && !("row" in handle) ? handle.handle : null];
    this.#started = first === null ? second : null;
    this.select(handle?.row ? Number(handle.row) : null);
    if (first !== null && second !== null && first !== second) this.add({ first, second });
  }

  prompt(words) {
    return this.#started === null ? super.prompt(words) : words.second;
  }

  nameOf(joint) {
    return this.#bodiesOf(joint).map(([, name]) => name).join("–");
  }

  draw() {
    for (const body of this.querySelectorAll(".joint-bodies > g")) {
      body.classList.toggle("started", body.dataset.handle === this.#started);
    }
    const taken = [...this.model.taken];
    const pairs = this.model.given.map(String);
    const faults = JSON.parse(this.card.dataset.faults ?? "[]");
    const [curves, names] = [[], []];
    for (const joint of this.entries) {
      const pair = this.#bodiesOf(joint).map(([body]) => body);
      if (pair.length < 2) continue;
      const lane = pairs.filter((each) => each === String(pair)).length;
      pairs.push(String(pair));
      const [start, bend, end] = this.#curve(pair, lane);
      const lines = this.#linesOf(joint);
      taken.push(this.#freeBox([start, bend, end], lines, taken));
      const classes = [joint.row === this.selected?.row && "selected", joint.type && faults.includes(this.nameOf(joint)) && "faulty"];
      const group = { class: classes.filter(Boolean).join(" "), "data-handle": "", "data-scrolls": "", "data-row": joint.row };
      const d = `M${start}Q${bend} ${end}`;
      curves.push(Diagram.shape("g", group, Diagram.shape("path", { d, class: "grip" }), Diagram.shape("path", { d })));
      names.push(Diagram.shape("g", group, ...this.#name(taken.at(-1), lines)));
    }
    const loose = this.isDragging && this.#loose ? [Diagram.shape("path", { class: "selected", d: `M${this.#loose.join("L")}` })] : [];
    return [...curves, ...names, ...loose];
  }

  #bodiesOf({ first, second }) {
    return this.model.bodies.filter(([body]) => body === first || body === second);
  }

  #linesOf({ type, axis }) {
    return [...(this.model.typeLines[type] ?? ["?"]), ...(this.hasAxis(type) ? [`(${axis || "?"})`] : [])];
  }

  #curve(pair, lane) {
    const { places, middle, layout } = this.model;
    const [start, end] = pair.map((body) => places[body]);
    const [halfWay, along] = [JointGraph.#partWay(start, end, 0.5), Diagram.angle(start, end)];
    const [left, right] = [90, -90].map((side) => Diagram.distance(Diagram.towards(halfWay, along + side, 1), middle));
    const bow = layout.bows[lane % layout.bows.length];
    return [start, Diagram.towards(halfWay, along + (left > right - 0.5 ? 90 : -90), 2 * bow), end];
  }

  /** A box is [x, y, width, height], around its centre. */
  #freeBox([start, bend, end], lines, taken) {
    const { stops, letter, line } = this.model.layout;
    const size = [letter * Math.max(...lines.map((each) => each.length)) + 10, line * lines.length + 4];
    const partWay = JointGraph.#partWay;
    const boxes = stops.map((share) => [...partWay(partWay(start, bend, share), partWay(bend, end, share), share), ...size]);
    const shared = (a, b, side) => Math.max(0, (a[side + 2] + b[side + 2]) / 2 + 6 - Math.abs(a[side] - b[side]));
    const overlap = (box) => taken.reduce((sum, other) => sum + shared(box, other, 0) * shared(box, other, 1), 0);
    return boxes.reduce((best, box) => (overlap(box) < overlap(best) ? box : best));
  }

  #name([x, y, width, height], lines) {
    const { line } = this.model.layout;
    const top = y + 5 - (line * (lines.length - 1)) / 2;
    const texts = lines.map((words, index) => Diagram.shape("text", { x, y: top + line * index }, words));
    return [Diagram.shape("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 4 }), ...texts];
  }

  static #partWay(start, end, share) {
    return start.map((each, side) => each + share * (end[side] - each));
  }
}

/** Each place has one row. skeleton_picture.py says how each symbol stands there. */
class KinematicDiagram extends JointDiagram {
  get usualAxis() {
    return this.model.axes[0];
  }

  /** An empty place can be selected too. */
  get entries() {
    return this.rows.map((_, row) => this.entry(row));
  }

  /** Tapping the selected symbol turns it to the next axis. */
  tap({ handle, point }) {
    const at = handle && this.nearest(point);
    const row = this.model.sites.findIndex((site) => site.at === at);
    const { selected, model: { axes } } = this;
    if (selected?.row === row && this.hasAxis(selected.type)) {
      this.set(row, { axis: axes[(axes.indexOf(selected.axis) + 1) % axes.length] });
    }
    this.select(row < 0 ? null : row);
  }

  drag({ start, point }) {
    const at = this.nearest(start);
    const row = this.model.sites.findIndex((site) => site.at === at);
    this.select(row);
    if (!this.hasAxis(this.selected.type) || Diagram.distance(start, point) < 16) return;
    const pulled = Diagram.angle(this.model.places[at], point);
    const apart = ([, angle]) => Diagram.apart(2 * angle, 2 * pulled);
    const [[axis]] = Object.entries(this.model.angles).sort((a, b) => apart(a) - apart(b));
    this.set(row, { axis });
  }

  nameOf({ row }) {
    return this.model.sites[row].at;
  }

  draw() {
    return this.entries.map((joint) => {
      const site = this.model.sites[joint.row];
      const [cx, cy] = this.model.places[site.at];
      const drawn = Diagram.shape("g", { "data-handle": site.at });
      this.svg.querySelector(`[data-empty="${CSS.escape(site.at)}"]`).style.display = joint.type ? "none" : "";
      if (joint.type) drawn.innerHTML = this.#symbol(joint, site, `translate(${cx} ${cy})`);
      if (joint.row === this.selected?.row && !this.isClosed) drawn.append(Diagram.shape("circle", { class: "selected", cx, cy, r: 24 }));
      drawn.append(Diagram.shape("circle", { class: "grip", cx, cy, r: 28 }));
      return drawn;
    });
  }

  /** The markup is the server's own, with the bodies' colours put in. */
  #symbol({ type, axis }, { poses, colours, stems }, moved) {
    const [isAlong, turn, inner] = poses[`${type} ${this.hasAxis(type) ? axis : ""}`];
    const [under, over] = this.model.symbols[type][Number(isAlong)].map((layer) => {
      const coloured = layer.replaceAll("INNER", colours[inner]).replaceAll("OUTER", colours[1 - inner]);
      return `<g transform="${moved} rotate(${-turn})">${coloured}</g>`;
    });
    return under + stems[inner] + over;
  }
}

customElements.define("joint-graph", JointGraph);
customElements.define("kinematic-diagram", KinematicDiagram);
