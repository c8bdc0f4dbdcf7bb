/* An answer is stored as its equations, with semicolons between them. kind.py does the same. */
window.stepKinds ??= {};
window.stepKinds["equation"] = {
  fromForm(parts) {
    const length = Math.max(0, ...Object.keys(parts).filter((part) => parts[part]));
    return Array.from({ length }, (_, place) => parts[place + 1] ?? "").join("; ");
  },
  toForm(text, fields) {
    const pieces = text.split(/[;\n]/).map((piece) => piece.trim());
    if (fields) pieces.push(pieces.splice(fields.length - 1).join("; "));
    return Object.fromEntries(pieces.map((piece, place) => [place + 1, piece]));
  },
};
