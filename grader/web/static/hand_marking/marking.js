// Marks by keyboard. A mark is sent in the background, and keys pressed meanwhile wait for the next answer.
"use strict";

{
  const GIVE_UP_MS = 120_000;
  const BUTTONS = { Enter: "next", ArrowLeft: "back", ArrowRight: "skip" };
  const progress = document.querySelector("#progress");
  const one = (selector) => document.querySelector(selector);
  const lines = () => [...document.querySelectorAll("#mark [name=line]")];
  /** The keys that were pressed while a request was under way. */
  const waiting = [];
  let isSending = false;
  let isChanged = false;

  function showTotal() {
    if (!one("#mark")) return;
    const ticked = lines().filter((line) => line.checked);
    const total = ticked.reduce((sum, line) => sum + Number(line.dataset.points), 0);
    const hasMark = ticked.length || one("[name=zero]").checked;
    one("#total").textContent = hasMark ? total.toLocaleString(document.documentElement.lang) : "–";
  }

  function showProblem(words) {
    const problem = one("#problem");
    if (words) problem.textContent = words;
    if (waiting.splice(0).length) problem.append(` ${progress.dataset.dropped}`);
    problem.hidden = false;
    problem.scrollIntoView({ block: "nearest" });
  }

  /** Put in the page that the server sent. What the teacher had unfolded stays so. */
  function show(page) {
    for (const { id } of document.querySelectorAll("#marking details[id][open]")) page.getElementById(id)?.setAttribute("open", "");
    for (const part of ["#marking", ".languages"]) one(part).replaceWith(page.querySelector(part));
    progress.textContent = page.querySelector("#progress").textContent;
    showTotal();
    one("h1").focus();
  }

  async function load(address, options) {
    isSending = true;
    progress.textContent = progress.dataset.saving;
    one("#marking").setAttribute("aria-busy", "true");
    try {
      const response = await fetch(address, { ...options, signal: AbortSignal.timeout(GIVE_UP_MS) });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      progress.textContent = "";
      if (!page.querySelector("#marking")) return showProblem(page.querySelector("main p")?.textContent ?? progress.dataset.failed);
      show(page);
      if (!response.ok) return showProblem();
      isChanged = false;
      history.replaceState(null, "", response.url);
    } catch {
      progress.textContent = "";
      showProblem(progress.dataset.failed);
    } finally {
      isSending = false;
      one("#marking").removeAttribute("aria-busy");
    }
    while (waiting.length && !isSending) replay(waiting.shift());
  }

  /** The digit on a key. An AZERTY keyboard types other signs there, so its place counts too. */
  const digitOf = ({ key, code }) => (/^\d$/.exec(key) ?? /(?<=^Digit)\d$/.exec(code))?.[0];

  function go(name) {
    if (one("#mark")) one(`#mark [name=go][value=${name}]`)?.click();
    else if (name === "back" && one("#back")) load(one("#back").href);
  }

  /** Do what a key means where the focus is. Return false if it is the browser's to handle. */
  function press(event) {
    const { key, shiftKey } = event;
    const focused = document.activeElement;
    if (focused.matches("textarea, select")) {
      if (key === "Escape") one("h1").focus();
      else if (key === "Enter" && !shiftKey) go("next");
      else return false;
    } else if (digitOf(event) !== undefined) {
      one(`#mark [aria-keyshortcuts="${digitOf(event)}"]`)?.click();
      one("h1").focus({ preventScroll: true }); // so that Enter saves, and follows no link
    } else if (/^[cr]$/i.test(key)) {
      const field = one(`#mark [aria-keyshortcuts="${key.toUpperCase()}"]`);
      field?.focus();
      field?.setSelectionRange?.(field.value.length, field.value.length);
    } else if (key in BUTTONS && !(key === "Enter" && focused.matches("a, button, summary, [tabindex='0']"))) go(BUTTONS[key]);
    else return false;
    return true;
  }

  /** The browser has not seen a key that waited, so what it would have typed is typed here. */
  function replay(event) {
    const { key } = event;
    const field = document.activeElement;
    if (press(event)) return;
    if (field.matches("select") && key in { ArrowDown: 1, ArrowUp: 1 }) {
      field.selectedIndex = Math.min(Math.max(field.selectedIndex + (key === "ArrowDown" ? 1 : -1), 0), field.length - 1);
    } else if (!field.matches("textarea")) return;
    else if (key === "Backspace") field.value = field.value.slice(0, -1);
    else if (key === "Enter") field.value += "\n";
    else if ([...key].length === 1) field.value += key;
    isChanged = true;
  }

  addEventListener("keydown", (event) => {
    const isCommand = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
    if ((isCommand && event.key !== "Enter") || event.isComposing || event.defaultPrevented || one("dialog[open]")) return;
    if (/^(F\d+|Tab|Shift|AltGraph)$/.test(event.key)) return;
    // A key that is held down must not run through the queue.
    const isShortcut = event.key === "Enter" || !document.activeElement.matches("textarea, select");
    if (event.repeat && isShortcut && (event.key in BUTTONS || digitOf(event) !== undefined)) event.preventDefault();
    else if (isSending) {
      event.preventDefault();
      waiting.push(event);
    } else if (press(event)) event.preventDefault();
  });

  addEventListener("input", ({ target }) => {
    if (!target.closest("#mark")) return;
    isChanged = true;
    if (target.name === "zero" && target.checked) for (const line of lines()) line.checked = false;
    if (target.name === "line" && target.checked) one("[name=zero]").checked = false;
    showTotal();
  });

  // A reused comment can be edited once the teacher has left its menu.
  addEventListener("focusout", ({ target }) => {
    if (target.name !== "reuse" || !target.value) return;
    const { comment } = target.form.elements;
    if (!comment.value.includes(target.value)) comment.value = `${comment.value}\n${target.value}`.trim();
    target.value = "";
  });

  addEventListener("submit", (event) => {
    if (event.target.id !== "mark") return;
    event.preventDefault();
    const body = new URLSearchParams(new FormData(event.target, event.submitter));
    if (!isSending) load(event.target.action, { method: "POST", body });
  });

  addEventListener("beforeunload", (event) => (isSending || isChanged) && event.preventDefault());
  showTotal();
  one("h1").focus({ preventScroll: true });
}
