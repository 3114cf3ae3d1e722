// The table's cells, and which of them are selected.

export const bar = document.getElementById("table-bar");
export const words = bar?.dataset;
export const table = () => document.querySelector(".item-table");
export const rows = () => [...(table()?.tBodies[0].rows ?? [])];
export const cellsOf = (row) => [...row.querySelectorAll("[data-key]")];
export const rowOf = (notice) => table()?.querySelector(`[data-notice="${notice}"]`);
export const cellOf = ({ notice, key }) => rowOf(notice)?.querySelector(`[data-key="${key}"]`);
export const headingOf = (key) => table().querySelector(`[data-column="${key}"]`);
export const isDerived = (cell) => cell.matches(".is-derived");
export const isUnused = (cell) => cell.matches(".is-unused");
export const shownText = (cell) => cell.querySelector(".value").textContent;
export const say = (message) => (document.getElementById("table-status").textContent = message);

// As in a spreadsheet, typing goes to the active cell, and Shift moves the opposite corner.
export let active = null;
export let corner = null;

export function prepare() {
  if (!table() || table().hasAttribute("role")) return;
  table().setAttribute("role", "grid");
  table().setAttribute("aria-multiselectable", "true");
  table().setAttribute("aria-readonly", String(!table().dataset.editable));
  table().querySelector("[data-key]").tabIndex = 0;
  active = corner = null;
}

export function placeOf(cell) {
  return { row: cell.parentElement.sectionRowIndex, column: cellsOf(cell.parentElement).indexOf(cell) };
}

// The cell so many rows and columns away, or the last one before the edge.
export function neighbour(cell, down, across) {
  const nearest = (list, index) => list[Math.max(0, Math.min(index, list.length - 1))];
  const { row, column } = placeOf(cell);
  return nearest(cellsOf(nearest(rows(), row + down)), column + across);
}

export function selection() {
  if (!active) return [];
  const [from, to] = [placeOf(active), placeOf(corner)];
  const between = (list, one, other) => list.slice(Math.min(one, other), Math.max(one, other) + 1);
  return between(rows(), from.row, to.row).map((row) => between(cellsOf(row), from.column, to.column));
}

export function select(cell, opposite = cell) {
  [active, corner] = [cell, opposite];
  for (const old of table().querySelectorAll("[aria-selected], [data-key][tabindex]")) {
    old.removeAttribute("aria-selected");
    if (old !== cell) old.removeAttribute("tabindex");
  }
  for (const each of selection().flat()) each.setAttribute("aria-selected", "true");
  cell.tabIndex = 0;
  cell.focus({ preventScroll: true });
  describeActive();
}

export function describeActive() {
  if (!active?.isConnected) return;
  const { label, hint } = headingOf(active.dataset.key).dataset;
  const name = document.createElement("strong");
  name.textContent = label;
  const notes = [...active.querySelectorAll(".in-full, template")].map((note) => (note.content ?? note).cloneNode(true));
  if (!notes.length && table().dataset.editable) notes.push(isUnused(active) ? words.unused : hint);
  document.getElementById("about-cell").replaceChildren(name, " ", ...notes);
}

// An edit carries its row as it was shown, by which the server tells a change made elsewhere.
export function editOf(cell, text, key = cell.dataset.key) {
  const row = cell.parentElement;
  const items = cellsOf(row).filter((each) => !isDerived(each));
  return {
    notice: Number(row.dataset.notice),
    key,
    text,
    seen: Object.fromEntries(items.map((each) => [each.dataset.key, each.dataset.text])),
    name: [row.dataset.name, headingOf(key)?.dataset.label].filter(Boolean).join(", "),
  };
}

// Cell by cell, so that the focus, the selection, a tick and an open input all stay.
export function redraw(fresh) {
  const row = rowOf(fresh.dataset.notice);
  if (!row) return;
  row.dataset.stamp = fresh.dataset.stamp;
  row.classList.remove("is-gone");
  [...fresh.cells].forEach((freshCell, index) => {
    const cell = row.cells[index];
    if (cell.matches(".column-tick, .column-tools")) return;
    for (const node of [...cell.childNodes]) if (node.nodeName !== "TEXTAREA") node.remove();
    cell.prepend(...freshCell.childNodes);
    cell.className = freshCell.className;
    Object.assign(cell.dataset, freshCell.dataset);
  });
}
