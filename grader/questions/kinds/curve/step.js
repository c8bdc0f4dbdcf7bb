// Draws a curve in pieces. The scale follows the student's own values, so it tells nothing.
"use strict";

class PiecewiseCurve extends Diagram {
  static SIDES = ["start", "end"];
  static BENDS = { arch: 1, sag: -1 };
  /** The handles stand this far inside their piece, so that two at one limit can be told apart. */
  static INSET = 9;
  /** The value at the top of the picture. It stays the same during a drag. */
  #top = 10;

  /** Read a number, with or without a unit. The server reads more, such as a calculation. */
  #valueOf(text) {
    const bare = (words) => words.replace(/[\s·⋅*.]/g, "");
    let plain = text.replace(/\s/g, "").replace(/[−–]/g, "-");
    if (this.model.decimal === ".") plain = plain.replace(/,(?=\d{3}(?!\d))/g, "");
    const [, number, unit] = plain.replace(",", ".").match(/^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(.*)$/i) ?? [];
    const factor = unit ? Object.entries(this.model.units).find(([symbol]) => bare(symbol) === bare(unit))?.[1] : 1;
    return Number.isFinite(number * factor) ? number * factor : null;
  }

  #textOf(value) {
    return String(Number(value.toPrecision(4))).replace(".", this.model.decimal);
  }

  get #values() {
    return this.rows.map((_, row) => PiecewiseCurve.SIDES.map((side) => this.#valueOf(this.entry(row)[side])));
  }

  #heightOf(value) {
    return this.model.axis - (this.model.reach * value) / this.#top;
  }

  draw() {
    const values = this.#values;
    if (!this.isDragging) {
      const largest = Math.max(...values.flat().map(Math.abs)) || 10;
      const power = 10 ** Math.floor(Math.log10(largest));
      this.#top = power * ([1, 1.5, 2, 3, 5].find((each) => each * power >= largest) ?? 10);
    }
    for (const button of this.querySelectorAll("[data-action='bend']")) {
      button.setAttribute("aria-pressed", button.value === this.selected?.shape);
    }
    const grouped = (row, parts) => Diagram.shape("g", { class: row === this.selected?.row ? "selected" : "" }, ...parts);
    return [
      ...values.map((_, row) => grouped(row, this.#piece(values, row))),
      ...values.map((_, row) => grouped(row, [0, 1].flatMap((side) => this.#end(values, row, side)))),
    ];
  }

  #piece(values, row) {
    const { axis, reach, spans } = this.model;
    const [left, right] = spans[row];
    const column = Diagram.shape("rect", {
      class: "column", x: left, y: axis - reach - 38, width: right - left, height: 2 * reach + 60,
      "data-handle": "piece", "data-scrolls": "", "data-row": row,
    });
    if (values[row].includes(null)) return [column];
    const [from, to] = values[row].map((value) => this.#heightOf(value));
    const rise = Math.abs(to - from);
    const bulge = (PiecewiseCurve.BENDS[this.entry(row).shape] ?? 0) * Math.max(0.4 * rise, 44 - rise);
    const curve = `V${from}Q${(left + right) / 2} ${(from + to) / 2 - bulge} ${right} ${to}`;
    const before = this.#heightOf(values[row - 1]?.[1] ?? 0);
    return [
      column,
      Diagram.shape("path", { class: "area", d: `M${left} ${axis}${curve}V${axis}z` }),
      Diagram.shape("path", { class: "trace", d: `M${left} ${before}${curve}${row === spans.length - 1 ? `V${axis}` : ""}` }),
    ];
  }

  #end(values, row, side) {
    const value = values[row][side];
    const edge = this.model.spans[row][side];
    const inwards = side ? -1 : 1;
    const y = this.#heightOf(value ?? 0);
    const parts = [];
    const isRepeated = side ? value === values[row][0] : value === values[row - 1]?.[1];
    if (value && !isRepeated) {
      const words = this.#textOf(value).replace("-", "−");
      const isOnAxis = !row && !side && words.length < 5;
      const at = isOnAxis ? { x: edge - 9 - 4.3 * words.length, y: y + 5 } : { x: edge, y: y + (value > 0 ? -10 : 20) };
      parts.push(Diagram.shape("text", at, words));
    }
    if (this.isClosed) return parts;
    const knob = { class: value === null ? "knob empty" : "knob", cx: edge + (value === null ? inwards * PiecewiseCurve.INSET : 0), cy: y, r: 5.5 };
    const width = Math.min(30, (this.model.spans[row][1] - this.model.spans[row][0]) / 2);
    const isOuter = side ? row === values.length - 1 : row === 0;
    const outside = isOuter ? 18 : 0;
    const grip = {
      class: "grip", x: side ? edge - width : edge - outside, y: y - 20, width: width + outside, height: 40,
      "data-handle": PiecewiseCurve.SIDES[side], "data-row": row,
    };
    return [...parts, Diagram.shape("circle", knob), Diagram.shape("rect", grip)];
  }

  drag({ handle, point }) {
    const row = Number(handle.row);
    const { axis, reach } = this.model;
    const height = Math.max(-1.2, Math.min(1.2, (axis - point[1]) / reach)) * this.#top;
    const sides = handle.handle === "piece" ? PiecewiseCurve.SIDES : [handle.handle];
    const [side, values] = [PiecewiseCurve.SIDES.indexOf(handle.handle), this.#values];
    // An end snaps to the values beside it, and otherwise to round numbers.
    const beside = [values[row][1 - side], side ? values[row + 1]?.[0] : values[row - 1]?.[1], 0];
    const near = beside.find((value) => Number.isFinite(value) && Math.abs(value - height) < this.#top / 20);
    const power = 10 ** Math.floor(Math.log10(this.#top / 20));
    const grid = power * [5, 2, 1].find((each) => each * power <= this.#top / 19.9);
    const text = String(Number((near ?? Math.round(height / grid) * grid).toPrecision(12))).replace(".", this.model.decimal);
    this.set(row, { shape: this.entry(row).shape || "line", ...Object.fromEntries(sides.map((each) => [each, text])) });
    this.select(row);
  }

  tap({ handle }) {
    if (!handle) return this.select(null);
    const row = Number(handle.row);
    const entry = this.entry(row);
    this.set(row, { shape: entry.shape || "line" });
    // An empty handle lies on the axis, so a tap on it means zero.
    if (entry[handle.handle] === "") this.set(row, { [handle.handle]: "0" });
    this.select(row);
  }

  bend(shape) {
    this.set(this.selected.row, { shape });
  }
}

customElements.define("piecewise-curve", PiecewiseCurve);
