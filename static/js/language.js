// The switch of language. The page is drawn again with all that was entered, or else it stays.

import { showFailure, startWork } from "./work.js";

const STORAGE_KEY = "t14-carried";
const menu = document.getElementById("language");
const editor = document.getElementById("editor");
const address = () => location.pathname + location.search;
const isTick = (field) => field.type === "checkbox" || field.type === "radio";

menu?.addEventListener("click", (event) => {
  const link = event.target.closest("a[hreflang]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation(); // the editor would follow the link by itself
  menu.open = false;
  menu.querySelector("summary").focus();
  switchTo(link).catch(() => showFailure(document.body.dataset.unreachable));
});

async function switchTo(link) {
  const isSaved = await finishSaving();
  const reply = await fetch(link.pathname, { headers: { "HX-Request": "true" } });
  if (!reply.ok) throw new Error(reply.statusText);
  const whyItStays = await reply.text();
  if (isSaved && (await drawAgain(link))) return;
  Object.assign(document.getElementById("language-note"), { hidden: false, lang: link.lang, textContent: whyItStays });
}

async function finishSaving() {
  if (document.querySelector(".item-table")) await (await import("./table/saving.js")).whenSaved();
  if (!editor) return true;
  const { afterSaving, isUnsaved } = await import("./autosave.js");
  const isSaved = !isUnsaved() || (await new Promise(afterSaving));
  return isSaved && !document.querySelector("#conflict .alert");
}

async function drawAgain(link) {
  if (document.getElementById("answers-a-post")) {
    // A preview is posted after every change, and stores nothing unless a button is pressed.
    // Any other post must not be repeated.
    const preview = document.querySelector("main form[hx-post]:not(#editor)");
    if (!preview) return false;
    startWork();
    preview.submit();
    return true;
  }
  if (entries().length && !(await carryEntries())) return false;
  location.replace(`${link.pathname}?${new URLSearchParams({ next: address() + location.hash })}`);
  return true;
}

// By a key that is the same in every language.
function fieldsOf(page) {
  const fields = new Map();
  for (const field of page.querySelectorAll("main :is(input, select, textarea)[name]:not([type=hidden])")) {
    let key = `${field.name}=${isTick(field) ? field.value : ""}`;
    while (fields.has(key)) key += "+";
    fields.set(key, field);
  }
  return fields;
}

function stateOf(field) {
  if (field.options) return [...field.selectedOptions].map((option) => option.value);
  return isTick(field) ? field.checked : field.value;
}

function isChanged(field) {
  if (isTick(field)) return field.checked !== field.defaultChecked;
  if (!field.options) return field.value !== field.defaultValue;
  const hasDefault = field.multiple || field.querySelector("[selected]");
  if (!hasDefault) return field.selectedIndex > 0;
  return [...field.options].some((option) => option.selected !== option.defaultSelected);
}

function isKeptElsewhere(field) {
  if (field.type === "password") return field.matches(":autofill");
  return editor && field.form === editor && !field.matches("[name=town], [name^=reason-]");
}

function entries() {
  return [...fieldsOf(document)].filter(([, field]) => isChanged(field) && !isKeptElsewhere(field));
}

// False unless the new page can take every one of them.
async function carryEntries() {
  const html = await (await fetch(address())).text();
  const fresh = fieldsOf(new DOMParser().parseFromString(html, "text/html"));
  const carried = entries();
  if (carried.some(([key, { type }]) => !fresh.has(key) || type === "file" || type === "password")) return false;
  const states = carried.map(([key, field]) => [key, stateOf(field)]);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ address: address(), states }));
  } catch {
    return false; // storage is full or switched off
  }
  return true;
}

function takeCarried() {
  try {
    const carried = JSON.parse(sessionStorage.getItem(STORAGE_KEY));
    sessionStorage.removeItem(STORAGE_KEY);
    return carried?.address === address() ? carried.states : [];
  } catch {
    return [];
  }
}

function enterAgain(states) {
  const fields = fieldsOf(document);
  for (const [key, state] of states) {
    const field = fields.get(key);
    if (!field || String(stateOf(field)) === String(state)) continue;
    if (field.options) for (const option of field.options) option.selected = state.includes(option.value);
    else field[isTick(field) ? "checked" : "value"] = state;
    field.closest("details")?.setAttribute("open", "");
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

const carried = takeCarried();
if (carried.length) enterAgain(carried);
