// Draws dimensions below an assembly, as picture.py does.
"use strict";

class DimensionChain extends Diagram {
  /** The dot that was tapped first, and the line that follows a drag from a dot. */
  #started = null;
  #pulled = null;

  /** A dot's handle is `part:face`. That of a dimension has its row, and perhaps one of its ends. */
  drag({ handle, point }) {
    const face = this.#faceAt(point);
    this.#started = this.#pulled = null;
    if ("row" in handle) {
      const link = this.entry(Number(handle.row));
      this.select(link.row);
      if (handle.end && face !== link.start && face !== link.end) this.set(link.row, { [handle.end]: face });
      return;
    }
    this.#pulled = [this.model.places[handle.handle], point];
    this.#link(handle.handle, face);
  }

  tap({ handle, point }) {
    const [first, isDimension] = [this.#started, Boolean(handle && "row" in handle)];
    this.#started = null;
    this.select(isDimension ? Number(handle.row) : null);
    if (isDimension) return;
    const isLinked = first !== null && this.#link(first, handle?.handle.split(":")[1] ?? this.#faceAt(point));
    if (!isLinked && handle && handle.handle !== first) this.#started = handle.handle;
  }

  draw() {
    const { xs, names, places, top, line } = this.model;
    const faults = JSON.parse(this.card.dataset.faults ?? "[]");
    const links = this.entries.filter(({ part, start, end }) => part && start && end && start !== end);
    const drawn = links.map(({ part, start, end, row }, index) => {
      const y = top + line * index;
      const [left, right] = [xs[start], xs[end]].sort((a, b) => a - b);
      const half = 4 * names[part].length;
      const x = Math.min(Math.max((left + right) / 2, half), this.svg.viewBox.baseVal.width - half);
      const d = `M${left} ${y}H${right}`;
      const grip = (key, face) => Diagram.shape("circle", { class: "grip", cx: xs[face], cy: y, r: 1, "data-handle": "", "data-row": row, "data-end": key });
      const ring = Diagram.shape("rect", { class: "fault", x: left - 6, y: y - 21, width: right - left + 12, height: 28, rx: 6 });
      return Diagram.shape(
        "g", { class: row === this.selected?.row ? "selected" : "" },
        ...(faults.includes(names[part]) ? [ring] : []),
        Diagram.shape("path", { d }), Diagram.arrowhead([left, y], 180, 11), Diagram.arrowhead([right, y], 0, 11),
        Diagram.shape("text", { x, y: y - 6.4 }, names[part]),
        Diagram.shape("path", { class: "grip", d: `M${left} ${y - 5}H${right}`, "data-handle": "", "data-scrolls": "", "data-row": row }),
        grip("start", start), grip("end", end),
      );
    });
    const points = (this.isDragging && this.#pulled) || (this.#started ? [places[this.#started]] : null);
    if (!points) return drawn;
    const dot = Diagram.shape("circle", { cx: points[0][0], cy: points[0][1], r: 6 });
    return [...drawn, Diagram.shape("g", { class: "pointer selected" }, dot, Diagram.shape("path", { d: `M${points.join("L")}` }))];
  }

  /** Add a dimension from a dot to another face. One that is already there is only selected. */
  #link(dot, end) {
    const [part, start] = dot.split(":");
    if (start === end) return false;
    const same = this.entries.find((link) => link.part === part && [start, end].every((face) => face === link.start || face === link.end));
    if (same) this.select(same.row);
    else this.add({ part, start, end });
    return true;
  }

  #faceAt([x]) {
    const faces = Object.entries(this.model.xs).map(([face, at]) => [face, [at, 0]]);
    return this.nearest([x, 0], Infinity, Object.fromEntries(faces));
  }
}

customElements.define("dimension-chain", DimensionChain);
