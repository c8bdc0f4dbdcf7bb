// Sends the editor's text to the server, holds it on this device until then, and says how that stands.
/* global DeviceStore */

const PATIENCE_MS = 10000;
const RETRY_MS = 3000;

const linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

// Of a text, only the lines between those that it starts and ends with in all the others.
function changedLines(text, others) {
  const lines = linesOf(text);
  let before = lines.length;
  let after = lines.length;
  for (const other of [...others].map(linesOf)) {
    const most = Math.min(lines.length, other.length);
    let [start, end] = [0, 0];
    while (start < most && lines[start] === other[start]) start += 1;
    while (start + end < most && lines.at(-1 - end) === other.at(-1 - end)) end += 1;
    [before, after] = [Math.min(before, start), Math.min(after, end)];
  }
  return { before, after, file: lines.slice(before, lines.length - after).join("") };
}

export class Keeper {
  #form;
  #retry;
  #store;
  #status = document.getElementById("keeping");
  #overtaken = document.getElementById("overtaken");
  #queue = Promise.resolve();
  #isKept;
  #isOnDevice = false;
  /** Why the last request failed, if it did. */
  #trouble = "";
  /** The fields that were typed in, and the texts of the file that the server may hold. */
  #touched;
  #held;

  /** `retry` is called when a request has failed that may work later. */
  constructor(form, retry) {
    this.#form = form;
    this.#retry = retry;
    this.#store = DeviceStore.open(form.dataset.secret);
    this.#isKept = !("unkept" in form.dataset);
    this.#touched = new Set(this.#isKept ? [] : ["file"]);
    this.#held = new Set([this.#isKept ? this.#value("file") : ""]);
    if (this.#isKept) this.#show();
    else this.#hold();
    this.#leaveBehind(document.getElementById("give-up"), "click", (link) => location.assign(link.href));
    this.#leaveBehind(document.getElementById("discard"), "submit", (discard) => discard.submit());
  }

  get isKept() {
    return this.#isKept;
  }

  /** Whether closing the page would lose text. */
  get isAtRisk() {
    return !this.#isKept && !this.#isOnDevice;
  }

  /** Take note that a field was typed in. */
  note(name) {
    this.#touched.add(name);
    this.#isKept = false;
    this.#count();
    this.#hold();
  }

  /** Add some words to the news that the draft is kept. */
  remark(words) {
    if (this.#isKept && !this.#trouble) this.#status.textContent = `${this.#status.dataset.kept} ${words}`;
  }

  keep() {
    return this.#inTurn(() => (this.#isKept && !this.#trouble) || !this.#overtaken.hidden || this.#send());
  }

  /** Tell whether the server can take the form, whose request then counts as the page's latest. */
  handOver() {
    return this.#inTurn(async () => {
      const wasOvertaken = !this.#overtaken.hidden;
      const isAnswered = await this.#send();
      this.#count();
      return isAnswered && (wasOvertaken || this.#overtaken.hidden);
    });
  }

  /** Send what other pages of this draft have left on the device, and show the result. */
  async recover() {
    const store = await this.#store;
    const { followsPage, followsEdits } = this.#form.dataset;
    const left = await store.all();
    left.delete(this.#value("page"));
    if (Number(left.get(followsPage)?.edits) <= Number(followsEdits)) {
      left.delete(followsPage); // this page is the server's reply to it, and shows its text
      await store.remove(followsPage);
    }
    if (!left.size || !this.#isKept) return;
    this.#form.querySelector(".panes").inert = true;
    this.#status.textContent = this.#status.dataset.recovering;
    for (const [page, unsent] of left) {
      const fields = { ...unsent, csrf_token: this.#value("csrf_token") };
      const reply = await this.#post(fields);
      if (reply.isPassing) return setTimeout(() => this.recover(), RETRY_MS);
      if (reply.problem) this.#offer(fields, () => store.remove(page));
      else await store.remove(page);
      if (reply.revision > Number(this.#value("revision"))) return location.replace(location.pathname + location.search);
    }
    this.#form.querySelector(".panes").inert = false;
    this.#show();
  }

  // The server's reply shows a text that it refuses, and asks what to do with it.
  #offer(fields, drop) {
    const notice = document.getElementById("left-over");
    notice.hidden = false;
    document.getElementById("see-left-over").onclick = () => this.#submit(fields);
    document.getElementById("drop-left-over").onclick = () => drop().then(() => (notice.hidden = true));
  }

  async #send() {
    const fields = [...new FormData(this.#form)].filter(([, value]) => !(value instanceof File));
    const [edits, file] = [this.#value("edits"), this.#value("file")];
    this.#held.add(file);
    const reply = await this.#post(fields);
    const { cut, ended } = this.#status.dataset;
    this.#trouble = reply.revision ? "" : reply.status === 403 ? ended : reply.isPassing ? cut : (reply.problem ?? "");
    if (reply.revision) {
      this.#form.elements.revision.value = reply.revision;
      this.#held = new Set([file]);
      this.#isKept = edits === this.#value("edits");
      await (this.#isKept ? this.#forget() : this.#hold());
      document.getElementById("closed")?.remove();
    } else if (reply.status === 409) {
      this.#overtaken.hidden = false;
      this.#overtaken.focus();
    } else if (reply.isPassing) {
      this.#retry();
    }
    this.#show();
    return !reply.isPassing;
  }

  async #post(fields) {
    const request = { method: "POST", body: new URLSearchParams(fields), signal: AbortSignal.timeout(PATIENCE_MS) };
    const response = await fetch(`${this.#form.dataset.address}/keep`, request).catch(() => null);
    const reply = (await response?.json().catch(() => null)) ?? {};
    const status = response?.status;
    return { ...reply, status, isPassing: !(reply.revision || reply.isLate || reply.problem) || [403, 429].includes(status) };
  }

  #submit(fields) {
    const form = Object.assign(document.createElement("form"), { method: "post", action: this.#form.dataset.address });
    for (const [name, value] of Object.entries(fields)) {
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
    document.body.appendChild(form).submit();
  }

  // Only what differs from the server's text is held, since a frame may have little room.
  async #hold() {
    const all = new FormData(this.#form);
    const names = ["page", "edits", "revision", "view", "locale", ...this.#touched];
    const unsent = Object.fromEntries(names.map((name) => [name, all.get(name)]));
    if (unsent.view === "text") Object.assign(unsent, changedLines(this.#value("file"), this.#held));
    this.#show();
    const store = await this.#store;
    await store.put(unsent.page, unsent);
    this.#isOnDevice = store.lasts;
    this.#show();
  }

  async #forget() {
    await (await this.#store).remove(this.#value("page"));
  }

  // The author gives this page's text up.
  #leaveBehind(element, type, go) {
    element.addEventListener(type, async (event) => {
      event.preventDefault();
      this.#isKept = true;
      await this.#forget();
      go(element);
    });
  }

  #show() {
    const { kept, sending, onDevice, onPage } = this.#status.dataset;
    const where = this.#isKept ? "" : this.#isOnDevice ? onDevice : onPage;
    const isFailing = Boolean(this.#trouble) || !this.#overtaken.hidden;
    const text = isFailing ? `${this.#trouble} ${where}`.trim() : this.#isKept ? kept : sending;
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.#status.classList.toggle("failing", isFailing);
  }

  #count() {
    this.#form.elements.edits.value = Number(this.#value("edits")) + 1;
  }

  #value(name) {
    return this.#form.elements[name].value;
  }

  #inTurn(action) {
    return (this.#queue = this.#queue.then(action));
  }
}
