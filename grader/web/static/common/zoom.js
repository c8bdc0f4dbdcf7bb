// Gives every figure a button that enlarges it. The enlarged figure zooms with its buttons, the
// keys + and -, the wheel or two fingers, and moves by dragging or with the arrow keys.
"use strict";

(() => {
  const words = document.currentScript.dataset;
  const PICTURES = "figure > svg[role='img'], figure > img, .option-figure > svg, .prose img, .ask img, .options img";
  /** A smaller picture in a text is a symbol or a formula. */
  const LEAST_PX = 200;
  const MOST_ZOOM = 8;
  const STEP = 1.5;
  const ROOM_FOR_CLOCK_PX = 48;

  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const button = (textContent, ariaLabel, onclick) => make("button", { type: "button", textContent, ariaLabel, onclick });

  function addButtons() {
    for (const picture of document.querySelectorAll(PICTURES)) {
      const isSmall = !picture.matches("svg, figure > *") && picture.naturalWidth < LEAST_PX;
      if (isSmall || picture.nextElementSibling?.matches(".enlarge") || picture.closest("a")) continue;
      picture.after(make("button", { type: "button", className: "enlarge", ariaLabel: words.enlarge, title: words.enlarge }));
    }
  }

  function enlarge(original) {
    const picture = original.cloneNode(true);
    const view = make("div", { className: "zoom-view", tabIndex: 0, role: "group", ariaLabel: words.figure, autofocus: true });
    const buttons = make("div", { className: "zoom-buttons" });
    const dialog = make("dialog", { className: "zoom", ariaLabel: words.figure });
    view.append(picture);
    dialog.append(buttons, view);
    document.body.append(dialog);

    // In a frame that is higher than the screen, the reader is where the figure is.
    const height = Math.min(innerHeight, screen.availHeight) - ROOM_FOR_CLOCK_PX - 8;
    const top = Math.min(original.getBoundingClientRect().top - height / 4, innerHeight - height - 8);
    Object.assign(dialog.style, { height: `${height}px`, top: `${Math.max(top, ROOM_FOR_CLOCK_PX)}px` });

    let zoom = 1;
    /** The point at (x, y) of the window stays where it is. */
    function zoomBy(factor, x, y) {
      const frame = view.getBoundingClientRect();
      x ??= frame.left + frame.width / 2;
      y ??= frame.top + frame.height / 2;
      const before = picture.getBoundingClientRect();
      zoom = Math.min(Math.max(zoom * factor, 1), MOST_ZOOM);
      picture.style.width = `${Math.floor(zoom * Math.min(frame.width, (frame.height * before.width) / before.height))}px`;
      const after = picture.getBoundingClientRect();
      view.scrollBy(
        after.left + ((x - before.left) * after.width) / before.width - x,
        after.top + ((y - before.top) * after.height) / before.height - y,
      );
    }

    buttons.append(
      button("+", words.larger, () => zoomBy(STEP)),
      button("−", words.smaller, () => zoomBy(1 / STEP)),
      button(words.close, null, () => dialog.close()),
    );
    dialog.onclose = () => dialog.remove();
    dialog.onkeydown = ({ key, ctrlKey, metaKey }) => {
      const factor = { "+": STEP, "=": STEP, "-": 1 / STEP }[key];
      if (factor && !ctrlKey && !metaKey) zoomBy(factor);
    };
    view.onwheel = (event) => {
      event.preventDefault();
      zoomBy(STEP ** (-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 100, 1)), event.x, event.y);
    };
    followPointers(view, zoomBy);
    dialog.showModal();
    picture.style.width = "100%";
    zoomBy(1);
  }

  function followPointers(view, zoomBy) {
    const down = new Map();
    const distance = (a, b) => Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1);
    view.onpointerdown = (event) => {
      down.set(event.pointerId, event);
      view.setPointerCapture(event.pointerId);
    };
    view.onlostpointercapture = (event) => down.delete(event.pointerId);
    view.onpointermove = (event) => {
      const last = down.get(event.pointerId);
      if (!last) return;
      const other = [...down.values()].find((each) => each !== last);
      if (other) zoomBy(distance(event, other) / distance(last, other), other.x, other.y);
      else view.scrollBy(last.x - event.x, last.y - event.y);
      down.set(event.pointerId, event);
    };
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches(".enlarge")) return enlarge(target.previousElementSibling);
    const picture = target.closest("svg[role='img'], img");
    // A click on an option's figure chooses the option.
    if (picture?.nextElementSibling?.matches(".enlarge") && !picture.closest("label")) enlarge(picture);
  });
  document.addEventListener("load", addButtons, true);
  new MutationObserver((changes) => {
    if (changes.some(({ addedNodes }) => [...addedNodes].some((node) => node.querySelector?.("svg, img")))) addButtons();
  }).observe(document.documentElement, { childList: true, subtree: true });
  addButtons();
})();
