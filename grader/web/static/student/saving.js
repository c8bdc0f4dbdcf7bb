// Gets a student's changes to the server, in every mode, and says truly how far they are.
//
// A change is one step's text, with its language and the time at which it was typed. It stays on
// the device until the server has answered for it. Sending it twice or late does no harm, since
// the server keeps whichever text was typed last.
"use strict";

class Saver extends EventTarget {
  static PAUSE_MS = 600;
  static LONGEST_PAUSE_MS = 3000;
  /** A request that takes longer is shown as trouble, and gives way to a newer one. */
  static SLOW_MS = 4000;
  static TIMEOUT_MS = 25_000;
  static RETRY_MS = 2000;
  static NOTICE_MS = 20_000;
  static POLL_MS = { exam: 15_000, other: 60_000 };
  /** How an address starts in a frame that has no cookies. */
  static SESSION = /^\/frame\/[^/]+/;

  /** This page's changes that the server has not answered for, by step. */
  unsent = new Map();
  /** Set by the page: a text cannot be saved, or a request of its own is under way, whose reply
   * will say what the page is to show. Changes are sent all the same. */
  hasTooLong = false;
  isPaused = false;
  /** Set by uploads.js: a file has not arrived, and it is on its way. */
  hasFilesToSend = false;
  isUploading = false;

  #store;
  #record = null;
  #request = null;
  #timer;
  #firstUnsentAt = null;
  #hasSaved = false;
  #hasLeftovers = false;
  #trouble = null;
  #wasRefused = false;
  #wasTimeUp = false;
  #timeChangedAt = -Infinity;

  constructor() {
    super();
    const { dataset } = this.#bar;
    this.clock = new ServerClock(dataset);
    this.token = dataset.token;
    this.words = JSON.parse(dataset.words);
    this.ready = DeviceStore.open(dataset.secret).then((store) => (this.#store = store));

    setInterval(() => this.#tick(), 250);
    for (const name of ["online", "focus"]) addEventListener(name, () => this.contact());
    document.addEventListener("visibilitychange", () => (this.unsent.size || !document.hidden) && this.contact());
    addEventListener("beforeunload", (event) => this.unsent.size && !this.#store?.lasts && event.preventDefault());
    // A page that the browser keeps for Back would show old answers, perhaps to another person.
    addEventListener("pagehide", (event) => {
      if (this.unsent.size && this.#bar) this.#call(this.#batch).catch(() => {});
      document.body.hidden = event.persisted;
    });
    addEventListener("pageshow", (event) => event.persisted && location.reload());
    this.#start();
  }

  get #bar() {
    return document.getElementById("status");
  }

  /** The unsent changes, with where they go and the version of the question that they are for. */
  get #batch() {
    const version = document.querySelector("[name='version']")?.value ?? "";
    // The session in a frame's addresses may have ended by the time that a kept change is sent.
    return { address: this.#bar.dataset.ask.replace(Saver.SESSION, ""), version, edits: [...this.unsent.values()] };
  }

  get isOpen() {
    return this.#bar.dataset.isOpen === "true";
  }

  get isTimeUp() {
    return this.isOpen && this.clock.left <= 0;
  }

  /** Note a change, which is `{step, text, locale, typedAt}`. */
  change(edit) {
    this.unsent.set(edit.step, edit);
    this.#wasRefused = false;
    this.#keep();
    this.#firstUnsentAt ??= Date.now();
    const waited = Date.now() - this.#firstUnsentAt;
    const isUrgent = this.clock.left < Saver.LONGEST_PAUSE_MS;
    this.#contactIn(isUrgent ? 0 : Math.min(Saver.PAUSE_MS, Saver.LONGEST_PAUSE_MS - waited));
    this.show();
  }

  /** Note that the server has these changes. */
  settle(edits) {
    const settled = edits.filter((edit) => this.unsent.get(edit.step) === edit);
    for (const edit of settled) this.unsent.delete(edit.step);
    if (settled.length) this.#keep();
    this.#hasSaved ||= edits.length > 0;
    this.#trouble = null;
  }

  static fields(edits) {
    return edits.map((edit) => [`edit.${edit.step}`, `${edit.typedAt} ${edit.locale} ${edit.text}`]);
  }

  /** Send all that is unsent, and learn the server's state. Tell whether that worked. */
  contact() {
    if (!this.#bar) return Promise.resolve(false);
    const running = this.#request;
    if (running && Date.now() - running.since < Saver.SLOW_MS) return running.done;
    running?.controller.abort();
    const request = { since: Date.now(), controller: new AbortController() };
    const timeout = setTimeout(() => request.controller.abort(), Saver.TIMEOUT_MS);
    this.#request = request;
    request.done = this.#exchange(request.controller.signal)
      .then((state) => ({ state }), (error) => ({ trouble: error.trouble ?? "offline" }))
      .then((outcome) => {
        clearTimeout(timeout);
        return this.#request === request ? this.#conclude(outcome) : (this.#request?.done ?? !this.#trouble);
      });
    return request.done;
  }

  /** Leave the page only once the server has everything, and is there to answer. Tell whether it is. */
  async before(action) {
    let isThere = await this.contact();
    while (isThere && this.unsent.size) isThere = await this.contact();
    if (isThere) action();
    else this.refuse();
    return isThere;
  }

  /** Say that what the student asked for was not done, until they next act. */
  refuse() {
    this.#wasRefused = true;
    this.#contactIn(Saver.RETRY_MS);
    this.show();
  }

  /** Say that the server has everything, and go back to waiting. */
  confirm() {
    this.#hasSaved = true;
    this.#wasRefused = false;
    this.#contactIn(this.#hasLeftovers || this.unsent.size ? 0 : this.#pollPause);
    this.show();
  }

  show() {
    if (!this.#bar) return;
    const isSlow = this.#request && Date.now() - this.#request.since > Saver.SLOW_MS;
    const trouble = this.#trouble ?? (isSlow ? "offline" : null);
    const isUnsent = this.unsent.size > 0 || this.#hasLeftovers;
    const isStuck = this.hasTooLong || (isUnsent && trouble) || (this.hasFilesToSend && !this.isUploading);
    const state = isStuck ? "unsaved" : isUnsent || this.isUploading ? "saving" : this.#hasSaved ? "saved" : "idle";
    const notes = [
      this.isTimeUp && "timeUp",
      Date.now() - this.#timeChangedAt < Saver.NOTICE_MS && "timeChanged",
      this.hasTooLong && "tooLong",
      this.#wasRefused && !trouble && "notDone",
      trouble,
      isUnsent && trouble && (this.#store?.lasts ? "kept" : "notKept"),
    ].filter(Boolean);
    this.#write("saving", state === "idle" && trouble ? "" : this.words[state]);
    this.#write("trouble", notes.map((name) => this.words[name]).join(" "));
    this.#bar.dataset.state = notes.length && !isStuck ? "warning" : state;
    this.#bar.hidden = !this.isOpen && !isUnsent;
    if (this.isOpen) this.clock.show(document.getElementById("timer"));
    this.#makeRoom();
  }

  /** The bar grows with its message, and must not cover the field that is being typed in. */
  #makeRoom() {
    const [{ style }, height] = [document.documentElement, `${this.#bar.offsetHeight}px`];
    if (style.getPropertyValue("--status-height") === height) return;
    style.setProperty("--status-height", height);
    const field = document.activeElement;
    if (!field?.matches("input, textarea, select")) return;
    const { top, bottom } = field.getBoundingClientRect();
    if (bottom > 0 && top < this.#bar.getBoundingClientRect().bottom) field.scrollIntoView({ block: "nearest" });
  }

  async #showNewDates() {
    this.#timeChangedAt = Date.now();
    const dates = document.getElementById("dates");
    if (!dates) return;
    dates.textContent = ""; // no date is better than a wrong one, should the request fail
    const page = await fetch(location.href).then((response) => response.text()).catch(() => "");
    dates.textContent = new DOMParser().parseFromString(page, "text/html").getElementById("dates")?.textContent;
  }

  #write(id, words) {
    const line = document.getElementById(id);
    if (line.textContent !== words) line.textContent = words; // or a screen reader says it again
  }

  async #start() {
    this.show();
    const leftovers = await this.#leftovers();
    const here = this.#batch;
    const own = leftovers.filter(([, { address, version }]) => address === here.address && version === here.version);
    this.dispatchEvent(new CustomEvent("found", { detail: own.flatMap(([, { edits }]) => edits) }));
    this.#hasLeftovers = leftovers.length > 0;
    // A change made just before a reload may miss the device's store, and reaches the server only
    // after this page was served.
    const isReloaded = performance.getEntriesByType("navigation")[0]?.type === "reload";
    this.#contactIn(this.#hasLeftovers ? 0 : isReloaded ? Saver.PAUSE_MS : this.#pollPause);
  }

  #tick() {
    if (!this.#bar) return;
    this.show();
    if (this.isTimeUp === this.#wasTimeUp) return;
    this.#wasTimeUp = this.isTimeUp;
    this.dispatchEvent(new Event("time"));
    this.contact(); // only the server knows whether more time has been given
  }

  get #pollPause() {
    return this.isTimeUp ? 1000 : Saver.POLL_MS[this.clock.isExam ? "exam" : "other"];
  }

  #contactIn(pause) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const isIdle = document.hidden && !this.unsent.size && !this.#hasLeftovers;
      if (!isIdle) this.contact();
    }, pause);
  }

  // Each record gets a new name. So another tab that has sent one can remove it, and lose nothing.
  #keep() {
    const [replaced, batch] = [this.#record, this.#batch];
    const name = (this.#record = batch.edits.length ? Math.random().toString(36).slice(2) : null);
    this.ready.then((store) => (name ? store.put(name, batch, replaced ?? name) : store.remove(replaced)));
  }

  /** What other pages of this assignment have left unsent on this device. */
  async #leftovers() {
    const store = await this.ready;
    const own = this.#record;
    return [...(await store.all())].filter(([name]) => name !== own);
  }

  async #exchange(signal) {
    const batch = this.#batch;
    this.#firstUnsentAt = null;
    let state = await this.#call(batch, signal);
    this.settle(batch.edits);
    let sent = 0;
    for (const [name, leftover] of await this.#leftovers()) {
      this.#hasLeftovers = true;
      try {
        await this.#call(leftover, signal);
      } catch (error) {
        if (error.trouble === "gone") continue; // its question is removed, and may come back
        throw error;
      }
      await this.#store.remove(name);
      sent += 1;
    }
    this.#hasLeftovers = false;
    if (sent) state = await this.#call({ ...batch, edits: [] }, signal);
    this.#hasSaved ||= sent > 0;
    return { ...state, hadLeftovers: sent > 0 };
  }

  async #call(batch, signal, mayRenew = true) {
    const { address, version, edits } = batch;
    const body = new URLSearchParams([["csrf_token", this.token], ["version", version], ...Saver.fields(edits)]);
    const saving = edits.length ? { method: "POST", body, keepalive: String(body).length < 30_000 } : {};
    const [session] = this.#bar?.dataset.ask.match(Saver.SESSION) ?? [""];
    const response = await fetch(session + address, { signal, ...saving });
    if (response.status === 403 && edits.length && mayRenew) {
      await this.#call({ ...batch, edits: [] }, signal); // the session may be new, or another person's
      return this.#call(batch, signal, false);
    }
    if (!response.ok) throw { trouble: { 403: "signedOut", 404: "gone" }[response.status] };
    const state = await response.json();
    this.token = state.csrf_token;
    if (state.is_open && this.isOpen && state.closes_at !== this.clock.closesAt) this.#showNewDates();
    this.clock.set(state.now, state.closes_at);
    return state;
  }

  #conclude({ state, trouble = null }) {
    this.#request = null;
    this.#trouble = trouble;
    if (trouble === "gone") {
      // Whoever is signed in here now is not to see these answers.
      const note = Object.assign(document.createElement("p"), { className: "card narrow", textContent: this.words.gone });
      document.querySelector("main").replaceChildren(note);
      return false;
    }
    const retryPause = Saver.RETRY_MS * (1 + Math.random());
    this.#contactIn(trouble ? retryPause : this.unsent.size ? Saver.PAUSE_MS / 2 : this.#pollPause);
    this.show();
    if (!state || this.isPaused) return !trouble;
    for (const field of document.getElementsByName("csrf_token")) field.value = this.token;
    if (this.hasFilesToSend) return true; // to follow the state could mean to load another page
    if (state.is_open !== this.isOpen && !this.unsent.size) location.replace(this.#bar.dataset.then);
    else this.dispatchEvent(new CustomEvent("state", { detail: state }));
    return true;
  }
}
