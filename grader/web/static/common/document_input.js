// Refuses a document that is too large before it is sent, so that the rest of its form stays.
"use strict";

addEventListener("input", (event) => {
  const input = event.target;
  if (!input.dataset?.largest) return;
  const isTooLarge = input.files[0]?.size > Number(input.dataset.largest);
  input.parentElement.querySelector("[role=alert]")?.remove();
  if (!isTooLarge) return;
  event.stopPropagation();
  input.value = "";
  const note = Object.assign(document.createElement("strong"), { className: "verdict wrong", textContent: input.dataset.tooLarge });
  note.setAttribute("role", "alert");
  note.style.display = "block";
  input.after(note);
}, true);
