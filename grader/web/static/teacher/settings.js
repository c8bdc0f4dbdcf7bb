// Choosing a mode fills in its usual values. Without this script, the server does so on saving.
"use strict";

document.getElementById("settings").addEventListener("change", ({ target }) => {
  if (target.name !== "mode") return;
  for (const [name, text] of Object.entries(JSON.parse(target.dataset.defaults))) {
    const field = target.form.elements[name];
    if (field.type === "checkbox") field.checked = Boolean(text);
    else field.value = text;
  }
});
