// Completes names, functions and laws in the fields marked `data-completes`.
// Arrows choose, Enter takes the choice, Escape closes, and Ctrl+Space opens.

const MOST_SHOWN = 40;
const WORD_BEFORE = /(?:\p{L}[\p{L}\d_.]*)?$/u;
const IN_PLACEHOLDER = /\{\{\s*[\p{L}\d_.]*$/u;
const ON_FORMULA_LINE = /\b(?:formula|accept|let|components|resultant|moment):[^\n]*$/;
const ON_RIGHT_SIDE = /:[^\n"]*$/;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const list = element("ul", { id: "suggestions", role: "listbox", tabIndex: 0 });
const signature = element("p", { className: "signature", role: "status" });

let offer = null; // the field, the words offered, how much is typed, and which word is chosen

const beforeCaret = (field) => field.value.slice(0, field.selectionStart);

function candidates(field, vocabulary, isAsked) {
  const before = beforeCaret(field);
  const typed = before.match(WORD_BEFORE)[0];
  const completes = field.dataset.completes;
  const all = [...vocabulary.names, ...vocabulary.words];
  if (completes !== "formula" && IN_PLACEHOLDER.test(before)) return matching(vocabulary.names, typed);
  if (completes === "pairs") return ON_RIGHT_SIDE.test(before) && (typed || isAsked) ? matching(all, typed) : [];
  const isFormula = completes === "formula" || (completes === "file" && (isAsked || ON_FORMULA_LINE.test(before)));
  const isQuoted = completes === "formula" && before.split('"').length % 2 === 0;
  if (!isFormula || isQuoted || !(typed || isAsked)) return [];
  return matching(all, typed);
}

// Words that start with what is typed come first, then those that hold it.
function matching(words, typed) {
  const place = (word) => word.name.toLowerCase().indexOf(typed.toLowerCase());
  const holding = typed.length > 2 ? words.filter((word) => place(word) > 0) : [];
  return [...words.filter((word) => place(word) === 0), ...holding].slice(0, MOST_SHOWN);
}

function open(field, words) {
  close();
  if (!words.length) return;
  const typed = beforeCaret(field).match(WORD_BEFORE)[0];
  offer = { field, words, typed, chosen: -1 };
  list.replaceChildren(...words.map(option));
  list.style.top = field.dataset.completes === "file" ? `${belowCaret(field)}px` : "";
  field.after(list);
  field.setAttribute("aria-controls", list.id);
  // A name that is complete already must not be replaced by a longer one. Where Enter starts a line, it still does.
  choose(field.type === "text" ? words.findIndex((word) => word.name === typed) : -1);
}

function belowCaret(field) {
  const lines = beforeCaret(field).split("\n").length + 0.5;
  return field.offsetTop + lines * parseFloat(getComputedStyle(field).lineHeight) - field.scrollTop;
}

function option(word, index) {
  const item = element("li", { id: `suggestion-${index}`, role: "option" });
  item.append(element("b", { textContent: word.name }), word.signature);
  if (word.summary) item.append(element("small", { textContent: word.summary, lang: "en" }));
  item.addEventListener("click", () => take(word));
  return item;
}

function choose(index) {
  offer.chosen = index;
  [...list.children].forEach((item, i) => (item.ariaSelected = i === index));
  if (index < 0) return;
  offer.field.setAttribute("aria-activedescendant", list.children[index].id);
  list.children[index].scrollIntoView({ block: "nearest" });
}

function take(word) {
  const { field, typed } = offer;
  const caret = field.selectionStart;
  const after = field.value.slice(caret);
  const isPlaceholder = IN_PLACEHOLDER.test(beforeCaret(field));
  let ending = word.is_called && !after.startsWith("(") ? "(" : "";
  if (isPlaceholder && !/^\s*\}\}/.test(after)) ending = " }}";
  field.setRangeText(word.name + ending, caret - typed.length, caret, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
  close();
}

function close() {
  offer?.field.removeAttribute("aria-activedescendant");
  offer?.field.removeAttribute("aria-controls");
  list.remove();
  offer = null;
}

// Shows the arguments of the innermost call that is open at the caret.
function showSignature(field, vocabulary) {
  const calls = [];
  const line = beforeCaret(field).split("\n").pop();
  for (const [mark, name] of line.matchAll(/([\w.]*)\(|\)/g)) {
    if (mark === ")") calls.pop();
    else calls.push(vocabulary.words.find((word) => word.name === name));
  }
  const called = field.dataset.completes !== "text" && calls.findLast(Boolean);
  signature.textContent = called ? called.name + called.signature : "";
  if (called) field.parentElement.after(signature);
}

function press(event) {
  const count = offer.words.length;
  if (event.key === "ArrowDown") choose((offer.chosen + 1) % count);
  else if (event.key === "ArrowUp") choose((Math.max(offer.chosen, 0) + count - 1) % count);
  else if (event.key === "Escape") close();
  else if (event.key === "Enter" && (offer.chosen >= 0 || offer.field.type === "text")) {
    take(offer.words[Math.max(offer.chosen, 0)]);
  } else return /^(Arrow|Home|End|Enter|Tab)/.test(event.key) && close();
  event.preventDefault();
}

export function offerCompletion(form, vocabulary) {
  list.ariaLabel = form.dataset.suggestions;
  list.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
  // Fields also arrive later, when a step gets another kind.
  const on = (type, act) => form.addEventListener(type, (event) => event.target.matches("[data-completes]") && act(event.target, event));
  on("focusin", (field) => (field.ariaAutoComplete = "list"));
  on("input", (field) => {
    open(field, candidates(field, vocabulary, false));
    showSignature(field, vocabulary);
  });
  on("keydown", (field, event) => {
    if (event.ctrlKey && event.key === " ") {
      event.preventDefault();
      open(field, candidates(field, vocabulary, true));
    } else if (offer) press(event);
  });
  on("focusout", () => close());
}
