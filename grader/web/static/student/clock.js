// The server's clock, as this page knows it, and the time left that it shows.
"use strict";

class ServerClock {
  /** Homework shows its countdown only this close to the end. */
  static NEAR_MS = 2 * 3600 * 1000;
  static URGENT_MS = 5 * 60 * 1000;

  constructor({ now, closesAt, isExam }) {
    const [arrival] = performance.getEntriesByType("navigation");
    const pageAge = arrival ? performance.now() - arrival.responseStart : 0;
    this.isExam = isExam === "true";
    this.set(Number(now) + pageAge, Number(closesAt) || null);
  }

  /** Each reply of the server puts it right, and brings any time that the teacher has given. */
  set(now, closesAt) {
    this.offset = now - Date.now();
    this.closesAt = closesAt;
  }

  get now() {
    return Math.round(Date.now() + this.offset);
  }

  get left() {
    return this.closesAt ? this.closesAt - this.now : Infinity;
  }

  show(timer) {
    timer.hidden = !this.closesAt || (!this.isExam && this.left > ServerClock.NEAR_MS);
    if (timer.hidden) return;
    const seconds = Math.max(Math.ceil(this.left / 1000), 0);
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    const padded = (number) => String(number).padStart(2, "0");
    timer.querySelector("b").textContent = `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
    timer.classList.toggle("urgent", this.left < ServerClock.URGENT_MS);
  }
}
