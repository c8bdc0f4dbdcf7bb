// The pages around an exam's questions. They send what the device still holds, and show the result.
"use strict";

{
  const saver = new Saver();
  let isOutdated = false;

  saver.addEventListener("state", ({ detail: state }) => {
    isOutdated ||= state.hadLeftovers;
    if (isOutdated) location.reload();
  });

  // Nothing is handed in while an answer still waits on this device.
  document.querySelector("form[data-saves-first]")?.addEventListener("submit", async (event) => {
    event.preventDefault();
    const warning = document.getElementById("not-handed-in");
    warning.hidden = await saver.before(() => isOutdated || event.target.submit());
  });
}
