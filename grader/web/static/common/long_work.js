// Moves the progress bar without reloading the page, and keeps trying while the network is down.
"use strict";

async function followProgress() {
  const response = await fetch(location.href, { redirect: "manual" }).catch(() => null);
  const isPassing = !response || [429, 502, 503, 504].includes(response.status);
  if (!isPassing) {
    const page = await response.text().catch(() => "");
    const progress = new DOMParser().parseFromString(page, "text/html").getElementById("progress");
    if (!progress) return location.reload();
    document.getElementById("progress").replaceWith(progress);
  }
  setTimeout(followProgress, 1000);
}

setTimeout(followProgress, 1000);
