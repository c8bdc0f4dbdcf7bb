// Shows grades as they reach the demo's gradebook, without a reload.
"use strict";

const PAUSE_MS = 2000;

async function refresh() {
  const address = new URL(location);
  address.searchParams.delete("lang"); // asking again would undo a choice made in the frame
  const response = await fetch(address);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (fresh && fresh.innerHTML !== part.innerHTML) part.replaceChildren(...fresh.childNodes);
  }
}

async function keepFresh() {
  if (!document.hidden) await refresh().catch(() => {}); // the demo may have been stopped
  setTimeout(keepFresh, PAUSE_MS);
}

setTimeout(keepFresh, PAUSE_MS);
