// Carries a launch on without its cookie: through the platform's storage, or else in a new window.
"use strict";
/* global PlatformStorage */

{
  const OFFER_AFTER_MS = 4000;
  const ASK_EVERY_MS = 1500;
  /** A request to pick questions lasts this long. */
  const LONGEST_WAIT_MS = 4 * 3600 * 1000;

  const offer = document.getElementById("no-cookie");
  const newWindow = document.getElementById("new-window");
  const stored = JSON.parse(offer.dataset.storage);
  let openedAt = null;

  function offerWindow() {
    document.getElementById("opening")?.remove();
    offer.hidden = false;
  }

  /** Submitting the form would leave this page in the history, and Back would end in an error. */
  async function send(launch) {
    const body = new URLSearchParams([...new FormData(launch), ["reply", "address"]]);
    const reply = await fetch(launch.action, { method: "POST", body });
    if (reply.ok) return location.replace((await reply.json()).address);
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    const refusal = page.querySelector("main");
    if (!refusal || page.getElementById("no-cookie")) return offerWindow();
    document.querySelector("main").replaceWith(refusal);
  }

  async function useStorage() {
    const storage = new PlatformStorage(stored);
    const launch = document.getElementById("launch");
    if (launch) {
      launch.elements.proof.value = (await storage.take(stored.key)) ?? "";
      clearTimeout(offering); // a busy server is no reason for a new window
      if (!openedAt) await send(launch);
    } else {
      await storage.put(stored.key, stored.proof);
      if (!openedAt) location.replace(stored.then);
    }
  }

  /** The LMS takes a teacher's choice only from this frame. */
  async function awaitChoice() {
    const body = new URLSearchParams({ secret: newWindow.dataset.secret });
    while (Date.now() - openedAt < LONGEST_WAIT_MS) {
      await new Promise((resolve) => setTimeout(resolve, ASK_EVERY_MS));
      if (document.hidden) continue;
      const request = { method: "POST", body, signal: AbortSignal.timeout(10_000) };
      const choice = await fetch(newWindow.dataset.choice, request).then((reply) => reply.json()).catch(() => ({}));
      if (!choice.url) continue;
      const form = document.getElementById("choice");
      form.action = choice.url;
      form.elements.JWT.value = choice.JWT;
      return form.submit();
    }
  }

  newWindow.addEventListener("submit", () => {
    if (openedAt || parent === window) return;
    openedAt = Date.now();
    newWindow.hidden = true; // Moodle answers each login once only
    const stay = document.getElementById("stay");
    stay.hidden = false;
    stay.focus();
    awaitChoice();
  });
  if (parent === window) newWindow.elements.frame?.remove();
  const offering = setTimeout(offerWindow, parent === window ? 0 : OFFER_AFTER_MS);
  if (stored && parent !== window) useStorage().catch(offerWindow);
}
