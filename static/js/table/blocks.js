// What is done to many cells at once: paste, fill down, clear. Each is one save.

import { cellsOf, editOf, isDerived, isUnused, neighbour, placeOf, rows, say, select, selection, shownText, words } from "./cells.js";
import { readBlock, writeBlock } from "./clipboard.js";
import { keep } from "./kept.js";
import { showRows } from "./pages.js";
import { save } from "./saving.js";

const hasText = (block) => block.flat().some((text) => text.trim());
const isWritable = (cell) => !isDerived(cell) && !isUnused(cell);

export const copied = () => writeBlock(selection().map((line) => line.map(shownText)));

export function clear() {
  save(selection().flat().filter(isWritable).map((cell) => editOf(cell, "")));
}

// With one row selected, it is filled from the row above.
export function fillDown() {
  let [sources, ...below] = selection();
  if (sources && !below.length && placeOf(sources[0]).row > 0) {
    [sources, below] = [sources.map((cell) => neighbour(cell, -1, 0)), [sources]];
  }
  if (!below.length) return say(words.nothingToFill);
  const edits = [];
  for (const line of below) {
    line.forEach((cell, column) => {
      if (isWritable(sources[column])) edits.push(editOf(cell, shownText(sources[column])));
    });
  }
  if (edits.length) save(edits);
  else say(words.unused);
}

export async function paste(text) {
  const selected = selection();
  let block = readBlock(text);
  if (block.length === 1 && block[0].length === 1) block = selected.map((line) => line.map(() => block[0][0]));
  const first = selected[0][0];
  const start = placeOf(first);
  const isAllShown = await showRows(start.row + block.length);
  // The list may have been filtered or sorted while its further rows were fetched.
  const targets = first.isConnected ? rows().slice(start.row, start.row + block.length) : [];

  const edits = [];
  const beside = [];
  targets.forEach((row, index) => {
    const cells = cellsOf(row).slice(start.column);
    const unplaced = [];
    block[index].forEach((cellText, column) => {
      const cell = cells[column];
      if (cell && !isDerived(cell)) edits.push(editOf(cell, cellText));
      else if (!cell || cellText !== shownText(cell)) unplaced.push(cellText);
    });
    beside.push(unplaced);
  });
  const below = block.slice(targets.length);
  if (hasText(beside)) keep([{ reason: words.pastTheSide, text: writeBlock(beside) }]);
  if (hasText(below)) keep([{ reason: isAllShown ? words.pastTheEnd : words.notReached, text: writeBlock(below) }]);
  save(edits);
  if (document.activeElement.closest(".item-table") && selection()[0]?.[0] === first && !document.activeElement.matches("textarea")) {
    select(first, neighbour(first, targets.length - 1, block[0].length - 1));
  }
}
