// Search and preview in a list of questions to tick, without leaving the form.
"use strict";

const search = document.getElementById("question-search");
const form = search.closest("form");
const dialog = document.getElementById("preview");
const tickedBoxes = () => [...form.querySelectorAll("[name=question]:checked")];
let pause, latest;

// The server searches, as it does without this script. What is ticked when it replies stays ticked.
async function find(isPaging) {
  const fields = new URLSearchParams(new FormData(form));
  fields.set("edit", "search");
  fields.delete("question");
  if (!isPaging) fields.delete("page");
  const count = document.getElementById("match-count");
  const request = (latest = fetch(form.action, { method: "POST", body: fields }).then((reply) => reply.text()));
  const page = new DOMParser().parseFromString(await request.catch(() => ""), "text/html");
  if (request !== latest) return;
  const found = page.getElementById("found");
  count.textContent = found ? page.getElementById("match-count").textContent : count.dataset.failed;
  if (!found) return;
  found.querySelector("noscript")?.remove();
  const boxes = new Map([...found.querySelectorAll("[name=question]")].map((box) => [box.value, box]));
  const elsewhere = found.querySelector("#ticked");
  for (const box of tickedBoxes()) {
    if (boxes.has(box.value)) boxes.get(box.value).checked = true;
    else elsewhere.append(box.closest(".pickable"));
  }
  elsewhere.hidden = !elsewhere.querySelector(".pickable");
  document.getElementById("found").replaceWith(found);
  if (isPaging) search.querySelector("[name=q]").focus();
}

function showCount() {
  const ticked = tickedBoxes().length;
  document.getElementById("count").textContent = ticked ? `\u00a0(${ticked})` : "";
}

search.addEventListener("keydown", (event) => event.key === "Enter" && event.target.name === "q" && event.preventDefault());
search.addEventListener("input", ({ target }) => {
  if (target.name === "question") return showCount();
  clearTimeout(pause);
  pause = setTimeout(find, target.name === "q" ? 300 : 0, target.name === "page");
});
showCount();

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
