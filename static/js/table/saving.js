// Sends edits, Undo and Redo to the server, one after the other, and shows what came of them.

import { PATIENCE_MILLISECONDS, SLOW_MILLISECONDS } from "../patience.js";
import { cellOf, describeActive, isUnused, redraw, rowOf, rows, say, table, words } from "./cells.js";
import { writeBlock } from "./clipboard.js";
import { keep } from "./kept.js";
import { refreshStanding } from "./pages.js";

const done = [];
const undone = [];
let queue = Promise.resolve();

// Lists of edits that the server has not answered yet. The one being typed is among them.
export const unsaved = new Set();
export const whenSaved = () => queue;

export function save(edits) {
  if (!edits.length) return;
  unsaved.add(edits);
  showUnsaved();
  say(words.saving);
  queue = queue.then(async () => {
    const reply = await post({ edits }).catch((failure) => failure);
    unsaved.delete(edits);
    for (const cell of edits.map(cellOf)) if (cell) showStored(cell);
    if (reply instanceof Error) {
      keep([asOneEntry(edits, reply.message)]);
      say(words.someKept);
    } else {
      takeIn(reply, edits);
    }
    showUnsaved();
  });
}

export const undo = () => takeStep("undo", done, undone);
export const redo = () => takeStep("redo", undone, done);

export function asOneEntry(edits, reason) {
  const lines = new Map();
  for (const { notice, text } of edits) lines.set(notice, [...(lines.get(notice) ?? []), text]);
  return { name: edits[0].name, reason, text: writeBlock([...lines.values()]), edits };
}

function takeStep(name, from, to) {
  queue = queue.then(async () => {
    if (!from.length) return;
    const reply = await post({ [name]: from.at(-1) }).catch((failure) => failure);
    if (!(reply instanceof Error)) {
      to.push(from.pop());
      show(reply);
    }
    say(reply.message);
  });
}

async function post(request) {
  const columns = [...document.querySelectorAll("[data-column]")].map((heading) => heading.dataset.column);
  const stamps = Object.fromEntries(rows().map(({ dataset }) => [dataset.notice, dataset.stamp]));
  const body = new URLSearchParams(new FormData(document.getElementById("command")));
  body.set("table", JSON.stringify({ ...request, columns, stamps }));
  const options = { method: "POST", body, headers: { "HX-Request": "true" } };
  let message = document.body.dataset.unreachable;
  const slowTimer = setTimeout(() => say(words.waiting), SLOW_MILLISECONDS);
  try {
    const reply = await fetch(words.address, { ...options, signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
    if (reply.ok) return await reply.json();
    if (reply.headers.get("Content-Type")?.startsWith("text/plain")) message = await reply.text();
  } catch {
    // The message above says it.
  } finally {
    clearTimeout(slowTimer);
  }
  throw new Error(message);
}

function takeIn(reply, edits) {
  if (reply.change) {
    done.push(reply.change);
    undone.length = 0;
  }
  // What this page has just written is no change made elsewhere.
  for (const { notice, seen } of [...unsaved].flat()) {
    for (const cell of reply.written) {
      if (cell.notice === notice && seen[cell.key] === cell.before) seen[cell.key] = cell.after;
    }
  }
  keep(reply.refused.map((refusal) => refusedEntry(refusal, edits)));
  show(reply);
  const faulty = reply.written.map(cellOf).filter((cell) => cell?.querySelector(".cell-finding"));
  faulty[0]?.classList.add("was-edited"); // one finding in full, or a paste would make every row tall
  const titles = new Set(faulty.map((cell) => `${cell.querySelector(".in-short").textContent}.`));
  say([reply.message, ...[...titles].slice(0, 1), reply.refused.length ? words.someKept : ""].join(" ").trim());
}

function refusedEntry({ notice, key, reason, present }, edits) {
  const edit = edits.find((each) => each.notice === notice && each.key === key);
  const again = { ...edit, seen: { ...edit.seen, ...present } };
  return { name: edit.name, reason, text: edit.text, edits: [again], isOutdated: Boolean(present) };
}

function show(reply) {
  const holder = document.createElement("template");
  holder.innerHTML = reply.rows;
  for (const row of holder.content.querySelectorAll("tr")) redraw(row);
  for (const notice of reply.gone) rowOf(notice)?.classList.add("is-gone");
  document.getElementById("undo-cells").hidden = !done.length;
  document.getElementById("redo-cells").hidden = !undone.length;
  if (table()) describeActive();
  if (reply.change) refreshStanding();
}

function showUnsaved() {
  for (const edit of [...unsaved].flat()) {
    const cell = cellOf(edit);
    if (!cell || isUnused(cell) || cell.querySelector("textarea")) continue;
    cell.classList.add("is-saving");
    cell.querySelector(".value").textContent = edit.text;
  }
}

function showStored(cell) {
  if (!cell.matches(".is-saving")) return;
  cell.classList.remove("is-saving");
  cell.querySelector(".value").textContent = cell.dataset.text;
}
