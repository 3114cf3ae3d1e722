// Sends the form after each pause in typing, and says whether the draft is safe.

import { form } from "./fields.js";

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
let whenSaved = null;

export const isUnsaved = () => editsSaved < edits;

export function changed(pause = PAUSE_MILLISECONDS, button = null) {
  edits += 1;
  command = button ? [button.name, button.value] : command;
  if (!hasFailed && pause) say(status.dataset.saving);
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
});

// A reply to older typing would only show what is no longer true.
form.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (editsSent < edits) detail.shouldSwap = false;
});

form.addEventListener("htmx:afterRequest", ({ detail: { xhr, successful } }) => {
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

addEventListener("beforeunload", (event) => {
  if (hasFailed && isUnsaved()) event.preventDefault();
});

// The last moment at which a closing page can still be heard.
function sendLastWords() {
  if (!isUnsaved()) return;
  sequence.value = Number(sequence.value) + 1;
  const body = new URLSearchParams(new FormData(form));
  fetch(form.getAttribute("hx-post"), { method: "POST", body, keepalive: true, headers: { "HX-Request": "true" } }).catch(() => {});
}
addEventListener("pagehide", sendLastWords);
document.addEventListener("visibilitychange", () => document.hidden && sendLastWords());
