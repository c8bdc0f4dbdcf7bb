// Keeps the live page of an exam up to date, and leaves the teacher's ticks and focus in place.
"use strict";

{
  const EVERY_MS = 10_000;
  const form = document.getElementById("add-time");
  const FOCUSABLE = "a, input";
  let timer;
  let isSending = false;

  function renew(old, fresh) {
    if (old.innerHTML === fresh.innerHTML) return;
    for (const box of old.querySelectorAll("[name='student']:checked")) {
      const same = fresh.querySelector(`[name='student'][value='${box.value}']`);
      if (same) same.checked = !same.disabled;
      else fresh.prepend(box.closest("tr")); // it no longer fits the filter, but is still wanted
    }
    const focused = old.contains(document.activeElement) && document.activeElement;
    old.replaceChildren(...fresh.childNodes);
    const isSame = (each) => (each.href ?? each.value) === (focused.href ?? focused.value);
    if (focused) [...old.querySelectorAll(FOCUSABLE)].find(isSame)?.focus({ preventScroll: true });
  }

  async function update() {
    clearTimeout(timer);
    if (document.hidden) return;
    const text = await fetch(form.action, { signal: AbortSignal.timeout(EVERY_MS) }).then((reply) => reply.text()).catch(() => "");
    // A second click must name the same last addition as the first, so that it adds nothing.
    if (isSending) return;
    const page = new DOMParser().parseFromString(text, "text/html");
    const hasArrived = Boolean(page.getElementById("candidates"));
    document.getElementById("not-updated").hidden = hasArrived;
    if (hasArrived) for (const old of document.querySelectorAll("[data-live]")) renew(old, page.getElementById(old.id));
    clearTimeout(timer);
    timer = setTimeout(update, EVERY_MS);
  }

  form.addEventListener("submit", () => {
    isSending = true;
    // The page is still here if the teacher stops the request.
    setTimeout(() => ((isSending = false), update()), 3 * EVERY_MS);
  });
  document.addEventListener("visibilitychange", update);
  timer = setTimeout(update, EVERY_MS);
}
