// Search and preview in a list of questions to tick, without leaving the form.
"use strict";

const filter = document.getElementById("filter");
const dialog = document.getElementById("preview");
const fold = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");

filter.parentElement.hidden = false;
filter.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
filter.addEventListener("input", () => {
  const words = fold(filter.value).match(/[\p{L}\p{N}_-]+/gu) ?? [];
  for (const row of document.querySelectorAll(".pickable")) {
    row.hidden = !words.every((word) => row.dataset.words.includes(word));
  }
  for (const shelf of document.querySelectorAll(".shelf")) {
    shelf.hidden = !shelf.querySelector(".pickable:not([hidden])");
  }
  document.getElementById("no-match").hidden = Boolean(document.querySelector(".shelf:not([hidden])"));
});

filter.form.addEventListener("change", () => {
  const ticked = filter.form.querySelectorAll("[name=question]:checked").length;
  const count = document.getElementById("count");
  if (count) count.textContent = ticked ? `\u00a0(${ticked})` : "";
});

// A new window would have other cookies than the LMS's frame, so the preview opens here.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-preview]");
  if (!link) return;
  event.preventDefault();
  const response = await fetch(link.href);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  dialog.querySelector("div").replaceChildren(...page.querySelector("main").children);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
});
dialog.querySelector(".close").addEventListener("click", () => dialog.close());
