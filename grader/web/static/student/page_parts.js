// Replaces parts of the page, and keeps what the student was doing: the scroll position, the focus,
// the cursor, the open hints and the notes that are not sent yet.
"use strict";

/**
 * Put each of `parts` in the place of the element with the same id. `cardId` is the step that the
 * student acted on, if any. `fill` may write in the new fields before the cursor returns to one.
 */
function replaceParts(parts, cardId, fill) {
  const focused = document.activeElement;
  const cursor = [focused.selectionStart, focused.selectionEnd];
  const around = focused.closest(".step, .steps > li");
  // The first of these that is in sight stays where it is, although the parts above it may grow.
  const anchor = [around, document.getElementById(cardId), ...document.querySelectorAll(".step")].find(isInSight);
  const top = anchor?.getBoundingClientRect().top;

  if (cardId) for (const note of document.querySelectorAll(".held")) note.remove();
  for (const part of parts) {
    const old = document.getElementById(part.id);
    if (!old) continue;
    for (const card of part.matches(".step") ? [part] : part.querySelectorAll(".step")) keepOpenNotes(card);
    if (old.matches("details")) part.open = old.open;
    old.replaceWith(part);
  }
  fill();

  if (!focused.isConnected && around) refocus(focused, document.getElementById(around.id), cursor);
  const moved = anchor && document.getElementById(anchor.id);
  if (moved) scrollBy({ top: moved.getBoundingClientRect().top - top, behavior: "instant" });
}

function isInSight(element) {
  const box = element?.getBoundingClientRect();
  return box && box.bottom > 0 && box.top < innerHeight;
}

/** Give a new card the open hints and the unsent note of the card that it replaces. */
function keepOpenNotes(card) {
  const old = document.getElementById(card.id);
  for (const sort of ["details.flag", "details:not(.flag)"]) {
    const before = old?.querySelectorAll(sort) ?? [];
    card.querySelectorAll(sort).forEach((details, place) => (details.open = before[place]?.open ?? details.open));
  }
  const [typed, note] = [old, card].map((each) => each?.querySelector(".flag textarea"));
  if (typed && note && typed.value !== typed.defaultValue && typed.value.trim() !== note.value) note.value = typed.value;
  else if (typed && note && typed.defaultValue !== note.value) note.closest("details").open = false; // it is sent
}

/** Focus the control that has replaced `old`, or else its card. */
function refocus(old, card, [start, end]) {
  const isSame = (each) => each.name === old.name && (!old.matches("button, [type='radio'], [type='checkbox']") || each.value === old.value);
  const same = old.name && [...card.querySelectorAll("[name]:enabled")].find(isSame);
  same?.focus?.({ preventScroll: true });
  if (document.activeElement === same) {
    if (Number.isInteger(start)) same.setSelectionRange(start, end);
  } else {
    card.tabIndex = -1;
    card.focus({ preventScroll: true });
  }
}
