// The keys and the mouse in a submission's table, as a spreadsheet has them.

import { clear, copied, fillDown, paste } from "./blocks.js";
import { active, bar, corner, editOf, headingOf, isDerived, isUnused, neighbour, prepare, say, select, shownText, table, words } from "./cells.js";
import { readBlock } from "./clipboard.js";
import { keep, startKeeping, wouldBeLost } from "./kept.js";
import { asOneEntry, redo, save, undo, unsaved, whenSaved } from "./saving.js";

const STEPS = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
  PageUp: [-15, 0], PageDown: [15, 0], Home: [0, -Infinity], End: [0, Infinity],
};
const SHORTCUTS = { d: fillDown, z: undo, y: redo };
const cellAt = (target) => target.closest?.(".item-table [data-key]");
let typing = null;
let isDragging = false;

function moveTo(cell) {
  select(cell);
  cell.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function ifEditable(action) {
  if (table()?.dataset.editable) action();
  else say(words.readOnly);
}

// Typing replaces the value, and the arrows then leave the cell. After Enter or F2 they move in it.
function startTyping({ replaces }) {
  const heading = headingOf(active.dataset.key).dataset;
  if (isDerived(active)) return say(heading.hint);
  if (isUnused(active)) return say(words.unused);
  const input = document.createElement("textarea");
  const before = shownText(active);
  input.value = replaces ? "" : before;
  input.spellcheck = false;
  input.setAttribute("aria-label", heading.label);
  typing = { input, before, replaces, edits: [editOf(active, input.value)] };
  unsaved.add(typing.edits);
  select(active);
  active.append(input);
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
}

function stopTyping({ saves }) {
  if (!typing) return;
  const { input, before, edits } = typing;
  typing = null;
  unsaved.delete(edits);
  if (document.activeElement === input) active.focus();
  input.remove();
  edits[0].text = input.value;
  if (saves && input.value !== before) save(edits);
}

function stepFor({ key, shiftKey }) {
  if (key === "Enter") return [shiftKey ? -1 : 1, 0];
  if (key === "Tab") return [0, shiftKey ? -1 : 1];
  const [down, across] = STEPS[key];
  return [down, getComputedStyle(table()).direction === "rtl" ? -across : across];
}

function keyWhileTyping(event) {
  const { key } = event;
  if (key === "Escape") {
    stopTyping({ saves: false });
  } else if (key === "Enter" && event.altKey) {
    const { input } = typing;
    input.setRangeText("\n", input.selectionStart, input.selectionEnd, "end");
  } else if (key === "Enter" || key === "Tab" || (typing.replaces && key.startsWith("Arrow"))) {
    stopTyping({ saves: true });
    moveTo(neighbour(active, ...stepFor(event)));
  } else {
    return;
  }
  event.preventDefault();
}

function keyOnCell(event) {
  const { key, shiftKey } = event;
  const isAltGr = event.ctrlKey && event.altKey;
  const isCommand = (event.ctrlKey || event.metaKey) && !isAltGr;
  // On a Cyrillic or Arabic keyboard, shortcuts go by the key's place.
  const letter = (/^[ -~]+$/.test(key) ? key : event.code.replace("Key", "")).toLowerCase();
  if (key in STEPS && !event.altKey) {
    const step = stepFor(event).map((count) => (isCommand && count ? count * Infinity : count));
    if (shiftKey) {
      select(active, neighbour(corner, ...step));
      corner.scrollIntoView({ block: "nearest", inline: "nearest" });
    } else {
      moveTo(neighbour(active, ...step));
    }
  } else if (key === "Tab") {
    const next = neighbour(active, ...stepFor(event));
    if (next === active) return; // at the row's end, Tab leaves the cells
    moveTo(next);
  } else if (key === "Escape") {
    select(active);
  } else if (key === "Enter" || key === "F2") {
    ifEditable(() => startTyping({ replaces: false }));
  } else if (key === "Delete" || key === "Backspace") {
    ifEditable(clear);
  } else if (isCommand && key === " ") {
    select(neighbour(active, -Infinity, 0), neighbour(corner, Infinity, 0));
  } else if (isCommand && letter === "a") {
    select(neighbour(active, -Infinity, -Infinity), neighbour(active, Infinity, Infinity));
  } else if (isCommand && letter in SHORTCUTS) {
    ifEditable(letter === "z" && shiftKey ? redo : SHORTCUTS[letter]);
  } else {
    const isText = (key.length === 1 && key !== " ") || key === "Dead" || key === "Process";
    // The key is left to the browser, which types it into the input that now has the focus.
    if (isText && !isCommand) ifEditable(() => startTyping({ replaces: true }));
    return;
  }
  event.preventDefault();
}

function onPaste(event) {
  if (!cellAt(document.activeElement)) return;
  const text = event.clipboardData.getData("text/plain");
  if (!text) return;
  if (typing) {
    const isUntouched = typing.input.value === typing.before && active.dataset.key !== "t_remarks";
    if (!isUntouched || readBlock(text).flat().length === 1) return;
    stopTyping({ saves: false });
  }
  event.preventDefault();
  ifEditable(() => paste(text));
}

function onCopy(event) {
  if (typing || !cellAt(document.activeElement)) return;
  event.clipboardData.setData("text/plain", `${copied()}\n`);
  event.preventDefault();
  if (event.type === "cut") ifEditable(clear);
}

function onMouseDown(event) {
  const cell = cellAt(event.target);
  if (!cell || event.button || event.target === typing?.input) return;
  event.preventDefault();
  stopTyping({ saves: true });
  getSelection().removeAllRanges();
  select(event.shiftKey && active ? active : cell, cell);
  isDragging = true;
}

function onBarClick({ target }) {
  const action = { "fill-down": fillDown, "undo-cells": undo, "redo-cells": redo }[target.id];
  const suggested = target.dataset.suggestion;
  if (action) action();
  if (suggested && active) save(Object.entries(JSON.parse(suggested)).map(([key, text]) => editOf(active, text, key)));
  if (action || suggested) active?.focus({ preventScroll: true });
}

// A click on "Check and download" straight after typing must not overtake the save.
function holdClickUntilSaved(event) {
  const control = event.target.closest("a[href], button:not([type=button])");
  if (!control || !unsaved.size || typing || !event.isTrusted) return;
  event.preventDefault();
  event.stopPropagation();
  whenSaved().then(() => document.getElementById("not-stored").hidden && control.click());
}

function unsavedEdits() {
  if (typing) typing.edits[0].text = typing.input.value;
  const isUnchanged = typing?.input.value === typing?.before;
  return [...unsaved].filter((edits) => !(edits === typing?.edits && isUnchanged));
}

if (bar) {
  prepare();
  startKeeping(save);
  // The bar lies over the table's lower edge, and must not hide the active cell.
  new ResizeObserver(() => {
    document.documentElement.style.setProperty("--table-bar-height", `${bar.offsetHeight}px`);
    if (!isDragging && cellAt(document.activeElement)) corner.scrollIntoView({ block: "nearest", inline: "nearest" });
  }).observe(bar);
  document.addEventListener("htmx:afterSwap", prepare);
  document.addEventListener("htmx:beforeSwap", () => stopTyping({ saves: true }));
  document.addEventListener("keydown", (event) => {
    if (!cellAt(event.target) || event.isComposing) return;
    if (typing) keyWhileTyping(event);
    else keyOnCell(event);
  });
  document.addEventListener("focusin", ({ target }) => {
    if (cellAt(target) === target && target !== active) select(target);
  });
  document.addEventListener("focusout", ({ target }) => {
    // Turning to another window, to look something up, leaves the cell open.
    if (target === typing?.input && document.activeElement !== target) stopTyping({ saves: true });
  });
  document.addEventListener("mousedown", onMouseDown);
  document.addEventListener("mouseup", () => (isDragging = false));
  document.addEventListener("mousemove", ({ target, buttons }) => {
    isDragging &&= buttons === 1;
    const cell = isDragging && cellAt(target);
    if (cell && cell !== corner) select(active, cell);
  });
  document.addEventListener("dblclick", ({ target }) => {
    if (cellAt(target) && !typing) ifEditable(() => startTyping({ replaces: false }));
  });
  document.addEventListener("paste", onPaste);
  document.addEventListener("copy", onCopy);
  document.addEventListener("cut", onCopy);
  bar.addEventListener("click", onBarClick);
  addEventListener("click", holdClickUntilSaved, true);
  addEventListener("beforeunload", (event) => {
    if (unsavedEdits().length || wouldBeLost()) event.preventDefault();
  });
  addEventListener("pagehide", () => keep(unsavedEdits().map((edits) => asOneEntry(edits, words.interrupted))));
}
