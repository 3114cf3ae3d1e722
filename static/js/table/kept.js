// "Not stored": whatever was typed or pasted and could not be saved. It outlasts a reload.
// An entry has a name, a reason and a text. One that can be sent again also has its edits.

import { bar } from "./cells.js";

const box = document.getElementById("not-stored");
const storageKey = `t14-not-stored-${bar?.dataset.submission}`;
let entries = [];
let isRemembered = true;

export const wouldBeLost = () => entries.length > 0 && !isRemembered;

export function keep(more) {
  entries.push(...more);
  draw();
}

export function startKeeping(sendAgain) {
  try {
    entries = JSON.parse(sessionStorage.getItem(storageKey)) ?? [];
  } catch {
    isRemembered = false;
  }
  draw();
  box.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    const chosen = chosenBy(target);
    entries = entries.filter((entry) => !chosen.includes(entry));
    draw();
    if (!target.matches("[data-discard], [data-discard-all]")) sendAgain(chosen.flatMap((entry) => entry.edits));
    (box.querySelector("[data-discard]") ?? document.querySelector("[data-key][tabindex]"))?.focus();
  });
}

function chosenBy(button) {
  if (button.matches("[data-discard-all]")) return entries;
  if (button.matches("[data-overrule-all]")) return latestOutdated();
  return [entries[[...box.querySelectorAll("li")].indexOf(button.closest("li"))]];
}

// One for each cell. An earlier text for the same cell stays in the list.
function latestOutdated() {
  const byCell = new Map();
  for (const entry of entries.filter((each) => each.isOutdated)) {
    const [{ notice, key }] = entry.edits;
    byCell.set(`${notice} ${key}`, entry);
  }
  return [...byCell.values()];
}

function draw() {
  box.querySelector("[data-overrule-all]").hidden = latestOutdated().length < 2;
  box.hidden = !entries.length;
  box.querySelector("ul").replaceChildren(...entries.map(listItem));
  try {
    sessionStorage.setItem(storageKey, JSON.stringify(entries));
    isRemembered = true;
  } catch {
    isRemembered = false; // storage is full or switched off
  }
}

function listItem({ name, reason, text, edits, isOutdated }) {
  const item = box.querySelector("template").content.cloneNode(true);
  item.querySelector("strong").textContent = name ? bar.dataset.label.replace("{}", () => name) : "";
  item.querySelector("span").textContent = reason;
  Object.assign(item.querySelector("textarea"), { value: text, rows: Math.min(text.split("\n").length, 4) });
  if (!isOutdated) item.querySelector("[data-overrule]").remove();
  if (isOutdated || !edits) item.querySelector("[data-retry]").remove();
  return item;
}
