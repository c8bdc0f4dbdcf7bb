// Shows each diagram's figures and correct answer in its step's form. They come from the preview.
"use strict";

{
  const sheet = document.getElementById("sheet");

  function showPictures() {
    const pictures = new Map([...sheet.querySelectorAll("[data-picture-of]")].map((each) => [each.dataset.pictureOf, each]));
    for (const id of document.querySelectorAll("#writing input[name^='steps.'][name$='.id']")) {
      const part = id.closest(".part");
      part.querySelector(":scope > .live-picture")?.remove();
      const answer = pictures.get(id.value.trim());
      if (!answer) continue;
      const shown = [...answer.closest(".step").querySelectorAll(":scope > .step-figure > svg"), ...answer.children];
      const figure = Object.assign(document.createElement("figure"), { className: "live-picture" });
      // In a span, a picture gets no button to enlarge it.
      for (const svg of shown) figure.appendChild(document.createElement("span")).append(svg.cloneNode(true));
      part.firstElementChild.after(figure);
    }
  }

  new MutationObserver(showPictures).observe(sheet, { childList: true });
  showPictures();
}
