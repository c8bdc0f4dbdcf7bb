// Sends the files of an answer, one at a time, and keeps the page from going on without them.
//
// The server holds the list of an answer's files. This only shows it, and never saves the step's
// text, which may be older here than on the student's other device.
"use strict";

// Each control loads this script.
if (!customElements.get("file-uploads")) {
  /** An upload is given up when nothing has moved for this long. */
  const SILENT_MS = 120_000;
  const AS_JSON = { Accept: "application/json" };

  /** The page's uploads that have not succeeded. They outlive a step that is replaced. */
  const uploads = new Set();
  /** What the student asked for while files were on their way. */
  let heldAction = null;

  const controlOf = (step) => document.querySelector(`file-uploads[data-for="${CSS.escape(step)}"]`);
  const controlNear = (node) => node.closest?.(".step")?.querySelector("file-uploads");
  const having = (...states) => [...uploads].filter(({ state }) => states.includes(state));
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  /** Its state is `waiting`, `sending`, `failed` (it can be sent again) or `refused`. */
  class Upload {
    #request = null;

    constructor(control, file) {
      Object.assign(this, { file, step: control.dataset.for, words: control.words });
      this.note = element("span", { role: "alert" });
      this.progress = element("progress", { max: 1, value: 0, ariaLabel: file.name });
      this.again = element("button", { type: "button", textContent: this.words.again, onclick: () => this.retry() });
      this.cancel = element("button", { type: "button", onclick: () => this.drop() });
      this.row = element("li", { tabIndex: -1 });
      this.row.append(element("b", { textContent: file.name }), this.progress, this.note, this.again, this.cancel);
      control.querySelector(".sending").append(this.row);
      uploads.add(this);
      if (file.size > Number(control.dataset.largest)) this.set("refused", this.words.tooLarge);
      else this.set("waiting");
    }

    set(state, note = this.words[state]) {
      const hasFailed = state === "failed" || state === "refused";
      this.state = state;
      this.note.textContent = note;
      this.row.className = hasFailed ? "failed" : "";
      this.progress.hidden = hasFailed;
      this.again.hidden = state !== "failed";
      this.cancel.textContent = this.words[state === "refused" ? "close" : "cancel"];
      if (hasFailed && heldAction) {
        heldAction = null;
        controlOf(this.step)?.say("");
        this.row.focus();
      }
      // Its button is out of reach once the time is up, and the teacher may still accept it.
      if (state === "failed" && saver.isTimeUp) setTimeout(sendFailed, Saver.RETRY_MS);
    }

    retry() {
      this.set("waiting");
      this.row.focus();
      goOn();
    }

    drop() {
      heldAction = null;
      this.#request?.abort();
      controlOf(this.step)?.say("");
      this.#forget();
      goOn();
    }

    async send() {
      this.set("sending");
      const control = controlOf(this.step);
      const body = control?.fields() ?? new FormData();
      body.append(`file.${this.step}`, this.file, this.file.name || "file");
      const { status, response } = control ? await this.#post(control.dataset.address, body) : {};
      if (!uploads.has(this)) return;
      if (status === 200 && response) {
        controlOf(this.step)?.show(response, this.words.added);
        this.#forget();
      } else if (response?.message) {
        this.set([403, 429].includes(status) ? "failed" : "refused", response.message);
        saver.contact(); // the session may be new, or the time may be up
      } else this.set(...(status === 413 ? ["refused", this.words.tooLarge] : ["failed"]));
      goOn();
    }

    #forget() {
      if (this.row.contains(document.activeElement)) controlOf(this.step)?.focusPicker();
      uploads.delete(this);
      this.row.remove();
    }

    /** Unlike `fetch`, this tells how much has been sent. */
    #post(address, body) {
      const request = (this.#request = new XMLHttpRequest());
      let timer;
      const watch = () => {
        clearTimeout(timer);
        timer = setTimeout(() => request.abort(), SILENT_MS);
      };
      request.open("POST", address);
      request.setRequestHeader("Accept", AS_JSON.Accept);
      request.responseType = "json";
      request.upload.onprogress = ({ loaded, total }) => {
        watch();
        if (total) this.progress.value = loaded / total;
      };
      request.upload.onload = () => (this.note.textContent = this.words.checking);
      return new Promise((resolve) => {
        request.onloadend = () => resolve(request);
        watch();
        request.send(body);
      }).finally(() => clearTimeout(timer));
    }
  }

  function goOn() {
    if (!having("sending").length) having("waiting")[0]?.send();
    saver.hasFilesToSend = having("waiting", "sending", "failed").length > 0;
    saver.isUploading = having("sending").length > 0;
    saver.show();
    if (saver.hasFilesToSend || !heldAction) return;
    const action = heldAction;
    heldAction = null;
    action();
  }

  function sendFailed() {
    for (const upload of having("failed")) upload.set("waiting");
    goOn();
  }

  /** Put off what an event asks for until all files have arrived. If one fails, it is not done. */
  function hold(event, action) {
    if (!saver.hasFilesToSend) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    heldAction = action;
    sendFailed();
    const [first] = having("waiting", "sending");
    controlOf(first.step)?.say(first.words.held);
    first.row.scrollIntoView({ block: "nearest" });
  }

  class FileUploads extends HTMLElement {
    #changes = 0;

    connectedCallback() {
      this.words = JSON.parse(this.dataset.words);
      this.classList.add("live");
      for (const input of this.querySelectorAll("[type='file']")) input.removeAttribute("name");
      for (const { step, row } of uploads) if (step === this.dataset.for) this.querySelector(".sending").append(row);
      this.onchange = ({ target }) => {
        this.add(target.files);
        target.value = "";
      };
      this.onclick = (event) => {
        if (event.target.name !== "remove") return;
        event.preventDefault();
        this.#remove(event.target.value);
      };
    }

    add(files) {
      if (this.closest("[inert]")) return;
      this.say("");
      for (const upload of having("refused")) upload.drop();
      for (const file of files) new Upload(this, file);
      goOn();
    }

    fields() {
      const { version, locale } = this.closest("form").elements;
      const fields = new FormData();
      const values = { csrf_token: saver.token, version: version.value, locale: locale.value, step: this.dataset.for };
      for (const [name, value] of Object.entries(values)) fields.append(name, value);
      return fields;
    }

    say(words) {
      this.querySelector("[role='status']").textContent = words;
    }

    focusPicker() {
      this.querySelector("[type='file'][multiple]").focus();
    }

    show({ keys, html }, words = "") {
      this.#changes += 1;
      if (words) this.say(words);
      if (String(keys) === this.dataset.keys) return;
      this.querySelector(".sent-files").innerHTML = html; // escaped by the server
      this.dataset.keys = this.closest(".step").querySelector("[name$=':files']").value = String(keys);
      this.dispatchEvent(new Event("fileschange", { bubbles: true }));
    }

    /** Show the files that another device has added or removed. */
    async follow(text = "") {
      const keys = text.match(/^\{"files":"([^"]*)"/)?.[1] ?? "";
      if (keys === this.dataset.keys) return;
      const query = new URLSearchParams({ step: this.dataset.for, version: this.fields().get("version") });
      const changes = this.#changes;
      const reply = await this.#ask(`?${query}`);
      if (reply?.keys && changes === this.#changes) this.show(reply);
    }

    async #remove(which) {
      const body = this.fields();
      body.append("remove", which);
      const reply = await this.#ask("", { method: "POST", body });
      if (!reply?.keys) return this.say(reply?.message ?? this.words.notRemoved);
      this.focusPicker();
      this.show(reply, this.words.removed);
    }

    #ask(query, options = {}) {
      const signal = AbortSignal.timeout(SILENT_MS);
      const asked = fetch(this.dataset.address + query, { headers: AS_JSON, signal, ...options });
      return asked.then((response) => response.json()).catch(() => null);
    }
  }

  customElements.define("file-uploads", FileUploads);

  saver.addEventListener("state", ({ detail: { saved } }) => {
    for (const control of document.querySelectorAll("file-uploads")) control.follow(saved[control.dataset.for]?.text);
  });

  saver.addEventListener("time", sendFailed);
  addEventListener("online", sendFailed);

  addEventListener("submit", (event) => {
    const { target: form, submitter } = event;
    const { name, value } = submitter ?? {};
    const twin = () => [...form.elements].find((each) => each.name === name && each.value === value);
    hold(event, () => form.requestSubmit(submitter?.isConnected ? submitter : twin()));
  }, true);
  addEventListener("click", (event) => {
    const link = event.target.closest?.("a[href]:not([href^='#'], [download], [target])");
    if (link) hold(event, () => link.click());
  }, true);
  addEventListener("beforeunload", (event) => saver.hasFilesToSend && event.preventDefault());

  addEventListener("paste", (event) => {
    const { files, types } = event.clipboardData;
    // A word processor copies a picture of a text along with the text.
    if (!files.length || (types.includes("text/plain") && event.target.matches?.("textarea"))) return;
    const control = controlNear(event.target) ?? controlNear(document.activeElement);
    if (control) event.preventDefault();
    control?.add(files);
  });
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault(); // or a file that misses its step would replace the page
      const control = controlNear(event.target);
      control?.classList.toggle("dropping", name === "dragover");
      event.dataTransfer.dropEffect = control ? "copy" : "none";
      if (name === "drop") control?.add(event.dataTransfer.files);
    });
  }
}
