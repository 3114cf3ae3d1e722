// A menu or a fold that the user has opened stays open when the server draws its part again.

// Without an id, a fold is known by its summary, less the counts in it.
const nameOf = (fold) => fold.id || fold.querySelector("summary").textContent.replace(/[\d\s]/g, "");

export const foldsIn = (part) => new Set([...part.querySelectorAll("details[open]")].map(nameOf));

export function restoreFolds(part, names) {
  for (const fold of part.querySelectorAll("details")) if (names.has(nameOf(fold))) fold.open = true;
}
