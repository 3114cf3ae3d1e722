// Sends the form after each pause in typing, and says whether the draft is safe.

import { form } from "./fields.js";
import { PATIENCE_MILLISECONDS, SLOW_MILLISECONDS } from "./patience.js";

const PAUSE_MILLISECONDS = 300;
const RETRY_MILLISECONDS = 3000;
// htmx would send whichever of these buttons has the focus.
const BUTTONS = ["save", "done", "add", "remove", "apply", "set_aside", "take_back", "overrule", "as_new"];

const status = document.getElementById("save-status");
const { sequence } = form.elements;
let edits = 0;
let editsSent = 0;
let editsSaved = 0;
let hasFailed = false;
let command = null;
let commandSent = null;
let timer;
let slowTimer;
let isSlow = false;
let whenSaved = null;
let parting = null;

export const isUnsaved = () => editsSaved < edits;

export function changed(pause = PAUSE_MILLISECONDS, button = null) {
  edits += 1;
  parting = null;
  command = button ? [button.name, button.value] : command;
  if (!hasFailed && !isSlow && pause) say(status.dataset.saving);
  saveIn(pause);
}

export function afterSaving(action) {
  whenSaved = action;
  saveIn(0);
}

// The page is about to be posted in the ordinary way, with everything in it.
export function handOver() {
  clearTimeout(timer);
  sequence.value = Number(sequence.value) + 1;
  editsSaved = edits;
}

export function showOutcome({ url, isConflict }) {
  if (isConflict) say(status.dataset.conflict, "failed");
  else say(url ? status.dataset.saved : "", url ? "saved" : "");
}

function saveIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(() => htmx.trigger(form, "save"), milliseconds);
}

function say(text, kind = "") {
  if (status.textContent !== text) status.textContent = text;
  status.className = kind;
}

form.addEventListener("htmx:configRequest", ({ detail }) => {
  sequence.value = Number(sequence.value) + 1;
  detail.formData.set("sequence", sequence.value);
  for (const name of BUTTONS) detail.formData.delete(name);
  if (command) detail.formData.set(...command);
  [editsSent, commandSent] = [edits, command];
  detail.timeout = PATIENCE_MILLISECONDS;
  clearTimeout(slowTimer);
  slowTimer = setTimeout(() => {
    isSlow = true;
    if (!hasFailed) say(status.dataset.waiting);
  }, SLOW_MILLISECONDS);
});

// A reply to older typing would only show what is no longer true.
form.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (editsSent < edits) detail.shouldSwap = false;
});

form.addEventListener("htmx:afterRequest", ({ detail: { xhr, successful } }) => {
  clearTimeout(slowTimer);
  isSlow = false;
  hasFailed = !successful;
  if (hasFailed) {
    const isOurs = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    say(isOurs ? `${status.dataset.refused} ${xhr.responseText}` : status.dataset.unreachable, "failed");
    saveIn(RETRY_MILLISECONDS);
  } else {
    editsSaved = Math.max(editsSaved, editsSent);
    if (command === commandSent) command = null;
    if (isUnsaved()) return;
  }
  const action = whenSaved;
  whenSaved = null;
  action?.(successful);
});

const send = ({ url, body }, options) =>
  fetch(url, { method: "POST", body: new URLSearchParams(body), headers: { "HX-Request": "true" }, ...options });

// The last moment at which a closing page can still be heard.
function sendLastWords() {
  if (!isUnsaved()) return null;
  sequence.value = Number(sequence.value) + 1;
  const words = { url: form.getAttribute("hx-post"), body: [...new FormData(form)] };
  send(words, { keepalive: true }).catch(() => {});
  return words;
}
document.addEventListener("visibilitychange", () => document.hidden && sendLastWords());
// A save may end, and give a new notice its address, while the next page is on its way.
addEventListener("beforeunload", (event) => {
  parting = { path: location.pathname, words: sendLastWords() };
  if (parting.words && (hasFailed || isSlow)) event.preventDefault();
});
addEventListener("pagehide", () => {
  const words = sendLastWords() ?? parting?.words;
  if (words) sessionStorage.setItem(parting?.path ?? location.pathname, JSON.stringify(words));
});

// This page may have been drawn before its predecessor's last words arrived. Saying them again
// is harmless, and then it can be drawn with them.
async function catchUp() {
  const words = JSON.parse(sessionStorage.getItem(location.pathname));
  sessionStorage.removeItem(location.pathname);
  if (!words) return;
  const reply = new DOMParser().parseFromString(await (await send(words)).text(), "text/html");
  const { url } = JSON.parse(reply.getElementById("state")?.dataset.state ?? "{}");
  const isReload = performance.getEntriesByType("navigation")[0]?.type === "reload";
  if (url && !edits && (isReload || url === location.pathname)) location.replace(url);
}
catchUp().catch(() => {});
