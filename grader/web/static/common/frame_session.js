// In a frame without cookies, each address holds the session. Keep it out of what is copied or printed.
"use strict";

{
  const SESSION = /\/frame\/[^/]+/;
  const whole = new WeakMap();
  const address = location.href;

  function hide(link) {
    if (!link?.pathname?.startsWith("/frame/") || link.getAttribute("href").startsWith("#")) return;
    whole.set(link, link.href);
    link.href = link.href.replace(SESSION, "");
  }

  const linkOf = (event) => event.target.closest?.("a[href]");
  const hideAll = () => [...document.links].forEach(hide);

  // A long press or a drag copies a link too. A click gives it its session back.
  for (const name of ["pointerdown", "contextmenu"]) addEventListener(name, (event) => hide(linkOf(event)), true);
  addEventListener("click", (event) => whole.has(linkOf(event)) && (linkOf(event).href = whole.get(linkOf(event))), true);
  addEventListener("copy", hideAll, true);
  addEventListener("beforeprint", () => {
    hideAll();
    history.replaceState(history.state, "", address.replace(SESSION, ""));
  });
  addEventListener("afterprint", () => history.replaceState(history.state, "", address));
}
