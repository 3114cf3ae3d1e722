// The editor's short cuts: another like this, starting points, and picking a target.

import { afterSaving, handOver } from "./autosave.js";
import { focusField, form } from "./fields.js";

// Free in Chromium and Firefox, and the same on every keyboard layout. Ctrl+Alt would be AltGr.
const ANOTHER_KEY = "F8";
const PAUSE_MILLISECONDS = 200;
const SEARCH_FIELDS = ["t_action", "target_by", "t_trg_adm_ref_id", "t_trg_freq_assgn"];
const targets = document.getElementById("targets");
const offers = document.getElementById("target-offers");
let timer;
let latestSearch = 0;

// The page is left only once the server has all the typing. Keys meant for the next notice must
// not land in this one meanwhile.
function postAfterSaving(name, value) {
  if (form.inert) return;
  const focused = document.activeElement;
  form.inert = true;
  afterSaving((isSaved) => {
    const conflict = document.querySelector("#conflict .alert");
    if (!isSaved || conflict) {
      form.inert = false;
      return (conflict ?? focused).focus();
    }
    handOver();
    const command = Object.assign(document.createElement("input"), { type: "hidden", name, value });
    form.append(command);
    form.submit();
    command.remove();
  });
}

addEventListener("keydown", (event) => {
  if (event.key === "Escape") form.inert = false; // it stops the next page from loading
  const hasModifier = event.ctrlKey || event.altKey || event.shiftKey || event.metaKey;
  if (event.key !== ANOTHER_KEY || hasModifier || event.repeat) return;
  event.preventDefault();
  postAfterSaving("another", "");
});

// While capturing, so that the editor does not take these buttons for an edit.
document.addEventListener("submit", (event) => {
  const { name, value } = event.submitter ?? {};
  if (!["another", "pick_target", "find_target"].includes(name)) return;
  event.preventDefault();
  event.stopPropagation();
  if (name === "find_target") showOffers();
  else postAfterSaving(name, value);
}, true);

// By now the editor has applied the starting point, like any suggestion.
document.addEventListener("submit", ({ submitter }) => {
  const points = submitter?.closest("#starting-points");
  if (!points) return;
  for (const key of Object.keys(JSON.parse(submitter.value))) document.getElementById(`field-${key}`).classList.add("is-prefilled");
  points.querySelector("details").open = false;
  points.querySelector("[role=status]").textContent = submitter.dataset.done;
  focusField("t_freq_assgn");
});

function forgetSearch() {
  clearTimeout(timer);
  latestSearch += 1;
}

async function showOffers() {
  forgetSearch();
  const number = latestSearch;
  const query = new URLSearchParams(SEARCH_FIELDS.map((key) => [key, form.elements[key].value.slice(0, 100)]));
  const html = await fetch(`${targets.dataset.source}?${query}`).then((reply) => (reply.ok && !reply.redirected ? reply.text() : null)).catch(() => null);
  if (number !== latestSearch) return;
  if (html === null) offers.textContent = document.body.dataset.unreachable;
  else offers.innerHTML = html;
}

const isSearchedFrom = ({ name }) => name === (form.elements.target_by.value === "elements" ? "t_trg_freq_assgn" : "t_trg_adm_ref_id");

form.addEventListener("input", ({ target }) => {
  target.closest(".field")?.classList.remove("is-prefilled");
  if (!targets || !SEARCH_FIELDS.includes(target.name)) return;
  forgetSearch();
  if (isSearchedFrom(target) && target.value.trim()) timer = setTimeout(showOffers, PAUSE_MILLISECONDS);
  else offers.replaceChildren();
});

form.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!targets || !step) return;
  const stops = [[...form.elements].find(isSearchedFrom), ...offers.querySelectorAll("button")];
  const here = stops.indexOf(event.target);
  if (here < 0 || !stops[here + step]) return;
  event.preventDefault();
  stops[here + step].focus();
});
