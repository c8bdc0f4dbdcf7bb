// A free-body diagram: forces are dragged out of the body's places.
"use strict";

{
  const { angle, apart, arrowhead, distance, label, nearestAngle, shape, towards } = Diagram;
  // picture.py draws the same arrows, for the pages that only show them.
  const LENGTH = 52;
  const RADIUS = 24;
  const CLEAR = 25;
  const AXES = [0, 90, 180, 270];
  const GRID = Array.from({ length: 24 }, (_, i) => 15 * i);
  /** The axes and the directions of the situation catch an arrow from this many degrees away. */
  const CATCH = 11;
  const SHORTEST_DRAG = 12;

  const alongOf = ({ along }) => (along.trim() ? Number(along.replace(",", ".").replace("−", "-").replace(/°|deg/, "")) : NaN);
  const turnOf = ({ along }) => ({ ccw: 1, cw: -1 })[along.trim().toLowerCase()] ?? 0;
  const written = (along) => String(Math.round(((along + 720) % 360) * 100) / 100);

  class FreeBody extends Diagram {
    /** The place that was tapped. It offers arrows along the axes. */
    #tapped = null;
    #awaitsCouple = false;
    /** Whether the arrow that is being dragged has its tip at the place. */
    #dragPushes = false;

    draw() {
      const { places, sides } = this.model;
      const { selected } = this;
      const taken = structuredClone(sides);
      const couples = {};
      const entries = this.entries.filter((entry) => Object.hasOwn(places, entry.at) && (turnOf(entry) || Number.isFinite(alongOf(entry))));
      const drawn = [...entries.filter((entry) => !turnOf(entry)), ...entries.filter(turnOf)].map((entry) => {
        const isSelected = entry.row === selected?.row && !this.isClosed;
        const parts = turnOf(entry) ? this.#couple(entry, taken[entry.at], couples) : this.#force(entry, taken[entry.at], isSelected && this.isDragging);
        return shape("g", { class: isSelected ? "arrow selected" : "arrow" }, ...parts);
      });
      if (this.isClosed) return drawn;
      const rings = (r, name) => Object.entries(places).map(([place, [cx, cy]]) => shape("circle", { class: name, cx, cy, r, "data-handle": "place", "data-place": place }));
      const board = shape("rect", { class: "board", width: "100%", height: "100%", "data-handle": "board", "data-scrolls": "" });
      return [board, ...rings(32, "reach"), ...drawn, ...this.#offers(), ...rings(15, this.#awaitsCouple ? "place wanted" : "place"), ...this.#angleNote()];
    }

    drag({ handle, start, point }) {
      this.#tapped = null;
      this.#awaitsCouple = false;
      const { places } = this.model;
      if (handle.handle === "couple") {
        this.#change(Number(handle.row), { at: this.nearest(point) });
      } else if (handle.handle === "force") {
        this.#dragPushes = handle.pushes === "true";
        const along = angle(places[this.entry(Number(handle.row)).at], point) + 180 * this.#dragPushes;
        this.#change(Number(handle.row), { along: written(this.#snapped(along)) });
      } else {
        const at = handle.at ?? (handle.handle === "board" ? this.nearest(point, 2 * RADIUS) : this.nearest(start));
        if (!at) return;
        // A drag from beside a place towards it draws an arrow that ends there.
        const away = distance(start, places[at]);
        this.#dragPushes = handle.handle === "board" || (away > RADIUS && distance(point, places[at]) < away);
        const [tail, tip] = this.#dragPushes ? [start, places[at]] : [places[at], point];
        if (distance(tail, tip) > SHORTEST_DRAG) this.#addNamed({ at, along: written(this.#snapped(angle(tail, tip))) });
      }
    }

    tap({ handle, point }) {
      const awaitedCouple = this.#awaitsCouple;
      const at = handle?.handle === "place" ? this.nearest(point) : null;
      this.#awaitsCouple = false;
      this.#tapped = at === this.#tapped || awaitedCouple ? null : at;
      this.select(handle?.row ? Number(handle.row) : null);
      if (at && awaitedCouple) this.#addNamed({ at, along: "ccw" });
      else if (handle?.handle === "offer") this.#addNamed({ at: handle.at, along: handle.along });
    }

    addCouple() {
      const at = this.#tapped;
      this.#tapped = null;
      this.#awaitsCouple = !at && !this.#awaitsCouple;
      this.select(null);
      if (at) this.#addNamed({ at, along: "ccw" });
      else if (this.#awaitsCouple) this.say(this.querySelector("[data-asks]").dataset.asks);
    }

    flip() {
      const { selected } = this;
      this.set(selected.row, { along: { 1: "cw", [-1]: "ccw" }[turnOf(selected)] ?? written((alongOf(selected) || 0) + 180) });
    }

    rotate() {
      const { row } = this.selected;
      if (turnOf(this.selected)) return this.flip();
      const from = Number(written(alongOf(this.selected) || 0));
      const next = [...GRID, ...this.model.directions, 360].filter((each) => each > from + 0.1);
      this.#change(row, { along: written(Math.min(...next, from + 15)) });
    }

    rename(name) {
      this.set(this.selected.row, { name });
    }

    #snapped(along) {
      const marked = nearestAngle(along, [...AXES, ...this.model.directions]);
      return apart(marked, along) <= CATCH ? marked : nearestAngle(along, GRID);
    }

    /** The name comes from the place and the direction alone, so it tells nothing of the answer. */
    #proposed({ row, at, along }) {
      const axis = { 0: "x", 90: "y" }[Math.abs(alongOf({ along })) % 180];
      const place = at.includes(" ") ? "" : at; // one that divides a spread load has no name
      const [letter, index] = turnOf({ along }) ? ["M", place] : axis && place ? [place, axis] : ["R", place];
      const used = [...this.model.reserved, ...this.entries.filter((each) => each.row !== row).map(({ name }) => name)].map((name) => name.replace("_", ""));
      let count = 1;
      const ending = () => (count > 1 ? index + count : index);
      while (used.includes((letter + ending()).replace("_", ""))) count += 1;
      return letter + (place.length > 1 ? "_" : "") + ending();
    }

    #addNamed(texts) {
      this.add({ ...texts, name: this.#proposed(texts) });
    }

    /** A name that the student chose stays. One that was proposed follows the arrow. */
    #change(row, texts) {
      const old = this.entry(row);
      this.set(row, old.name === this.#proposed(old) ? { ...texts, name: this.#proposed({ ...old, ...texts }) } : texts);
      this.select(row);
    }

    /** An arrow starts at its place. It ends there if only the other side is clear. */
    #force({ row, at, name, ...entry }, taken, isDragged) {
      const [place, along] = [this.model.places[at], alongOf(entry)];
      const isClear = (side) => taken.every((each) => apart(each, side) > CLEAR);
      const pushes = isDragged ? this.#dragPushes : !isClear(along) && isClear(along + 180);
      const side = along + 180 * pushes;
      const [near, far] = [towards(place, side, 5), towards(place, side, 5 + LENGTH)];
      const [tail, tip] = pushes ? [far, near] : [near, far];
      const named = isClear(side) ? label(name, far, side) : label(name, far, side + (apart(side, 0) <= 90 ? 90 : -90), 10);
      taken.push(side);
      const grip = { class: "grip", d: `M${towards(place, side, 15)}L${towards(far, side, 20)}` };
      return [shape("path", { d: `M${tail}L${towards(tip, along, -10)}` }), arrowhead(tip, along), named, this.#grip(grip, "force", row, { "data-pushes": pushes })];
    }

    #couple({ row, at, name, along }, taken, counts) {
      const [place, sense] = [this.model.places[at], turnOf({ along })];
      const clearance = (side) => Math.min(44, ...taken.map((each) => apart(each, side)));
      const facing = [135, 45, 225, 315].reduce((best, each) => (clearance(each) > clearance(best) ? each : best));
      const radius = RADIUS + 9 * (counts[at] = (counts[at] ?? -1) + 1);
      const end = facing + 105 * sense;
      const d = `M${towards(place, facing - 105 * sense, radius)}A${radius} ${radius} 0 1 ${Number(sense < 0)} ${towards(place, end - 15 * sense, radius)}`;
      const head = arrowhead(towards(towards(place, end, radius), end + 90 * sense, 2), end + 78 * sense);
      taken.push(facing);
      const grip = { class: "grip narrow-grip", d: `${d}M${towards(place, facing, radius)}L${towards(place, facing, radius + 28)}` };
      return [shape("path", { d }), head, label(name, place, facing, radius + 5), this.#grip(grip, "couple", row)];
    }

    #grip(attributes, sort, row, more = {}) {
      return this.isClosed ? "" : shape("path", { ...attributes, ...more, "data-handle": sort, "data-row": row });
    }

    #offers() {
      const at = this.selected ? null : this.#tapped;
      if (!at) return [];
      const place = this.model.places[at];
      return AXES.map((along) => {
        const d = `M${towards(place, along, 16)}L${towards(place, along, LENGTH - 6)}`;
        const grip = shape("path", { class: "grip", d: `${d}L${towards(place, along, LENGTH + 12)}`, "data-handle": "offer", "data-at": at, "data-along": along });
        return shape("g", { class: "offer" }, shape("path", { d }), arrowhead(towards(place, along, LENGTH + 5), along), grip);
      });
    }

    #angleNote() {
      const along = this.selected ? alongOf(this.selected) : NaN;
      if (!Number.isFinite(along)) return [];
      const degrees = along.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 1 });
      return [shape("text", { class: "selected angle", x: this.svg.viewBox.baseVal.width - 8, y: 20 }, `${degrees}°`)];
    }
  }

  customElements.define("free-body", FreeBody);
}
