// Shows each diagram's correct answer in its step's form. The pictures come from the preview.
"use strict";

{
  const sheet = document.getElementById("sheet");

  function showPictures() {
    const pictures = new Map([...sheet.querySelectorAll("[data-picture-of]")].map((each) => [each.dataset.pictureOf, each]));
    for (const id of document.querySelectorAll("#writing input[name^='steps.'][name$='.id']")) {
      const part = id.closest(".part");
      part.querySelector(":scope > .live-picture")?.remove();
      const picture = pictures.get(id.value.trim())?.querySelector("svg");
      if (!picture) continue;
      const figure = Object.assign(document.createElement("figure"), { className: "live-picture" });
      figure.append(picture.cloneNode(true));
      part.firstElementChild.after(figure);
    }
  }

  new MutationObserver(showPictures).observe(sheet, { childList: true });
  showPictures();
}
