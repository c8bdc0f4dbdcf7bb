/* An answer is stored as its equations, with semicolons between them. kind.py does the same. */
window.stepKinds ??= {};
window.stepKinds["equation"] = {
  fromForm(parts) {
    const texts = Object.keys(parts).sort((a, b) => a - b).map((part) => parts[part]);
    return texts.slice(0, texts.findLastIndex(Boolean) + 1).join("; ");
  },
  toForm(text, fields) {
    const pieces = text.split(/[;\n]/).map((piece) => piece.trim());
    if (fields) pieces.push(pieces.splice(fields.length - 1).join("; "));
    return Object.fromEntries(pieces.map((piece, place) => [place + 1, piece]));
  },
};
