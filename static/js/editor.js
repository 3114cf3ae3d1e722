// The editor. The server decides everything; this applies its answers without touching the typing.

import { afterSaving, changed, handOver, isUnsaved, showOutcome } from "./autosave.js";
import { addRow, endTyping, focusField, form, inputsOf, removeRow, setValue, showState, startTyping, valueOf } from "./fields.js";
import { foldsIn, restoreFolds } from "./folds.js";
import { endTownSearch, findTown } from "./towns.js";

const { version, visited, order } = form.elements;
const map = document.getElementById("map");
const readState = () => JSON.parse(document.getElementById("state").dataset.state);
let pairs = [];
let wasPasted = false;
let isPointerDown = false;
let heldBack = [];

form.addEventListener("input", ({ target, inputType }) => {
  if (!target.name || target.name === "town" || target.name.startsWith("reason-")) return;
  wasPasted = inputType === "insertFromPaste";
  if (inputType === "insertText") startTyping(target);
  order.value = [...order.value.split(" ").filter((key) => key !== target.name), target.name].join(" ");
  // The class of emission may bring the carrier's field, which the next Tab should reach.
  edited(target.matches("select, [type=radio], [name=t_emi_cls]") || wasPasted ? 0 : undefined);
});

function edited(pause, button) {
  pairs = [];
  heldBack = [];
  changed(pause, button);
}

form.addEventListener("focusout", ({ target, relatedTarget }) => {
  setTimeout(spreadPairs);
  if (!isPointerDown) endTyping();
  const seen = visited.value.split(" ");
  if (!relatedTarget || !target.matches(".field :is(input, select)") || seen.includes(target.name)) return;
  visited.value = [...seen, target.name].join(" ");
  if (target.ariaRequired && !valueOf(target.name)) changed(0);
});

form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.name?.startsWith("reason-")) return;
  event.preventDefault();
  event.target.nextElementSibling.click();
});

form.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (button.name === "as_new" || needsNewField(button)) return handOver();
  event.preventDefault();
  if (button.name === "add") return addRow(button.value).focus();
  if (button.name === "find_town") return findTown();
  if (button.name === "done") return leave(() => location.assign(form.dataset.submission));
  if (button.name === "remove") removeRow(button.closest(".input-group")).focus();
  if (button.name === "save") endTyping();
  if (button.name === "apply") apply(JSON.parse(button.value), button);
  if (button.name === "set_aside" && !button.previousElementSibling.value.trim()) return button.previousElementSibling.focus();
  const isCommand = ["set_aside", "take_back", "overrule"].includes(button.name);
  if (isCommand) (button.closest(".field")?.querySelector("input, select") ?? form.elements.done).focus();
  edited(0, isCommand ? button : null);
});

// Only the server can draw a field that this page lacks.
function needsNewField(button) {
  if (button.name !== "apply") return false;
  return Object.entries(JSON.parse(button.value)).some(([key, text]) => text && !inputsOf(key).length);
}

function apply(values, button) {
  for (const [key, text] of Object.entries(values)) setValue(key, text);
  button.closest(".designators")?.removeAttribute("open");
  const isTown = Boolean(button.closest(".town"));
  if (isTown) endTownSearch();
  inputsOf(isTown ? "t_radius" : Object.keys(values).at(-1))[0]?.focus();
}

// A whole designator, or a pasted "lat, long", is parted into its two fields once typing is over.
function spreadPairs() {
  for (const { sources, values } of pairs) {
    if (sources.includes(document.activeElement.name) && !wasPasted) continue;
    const selected = document.activeElement.name in values && !wasPasted ? document.activeElement : null;
    for (const [key, text] of Object.entries(values)) setValue(key, text);
    selected?.select();
  }
}

// Parts that have not changed stay, and with them the focus and any reason being written.
// While a button is held down nothing may move, or the click would land elsewhere.
document.addEventListener("htmx:oobBeforeSwap", ({ detail }) => {
  detail.shouldSwap = false;
  heldBack.push(detail.fragment.firstElementChild);
});
form.addEventListener("htmx:afterSwap", draw);
addEventListener("pointerdown", ({ target }) => (isPointerDown = Boolean(target.closest("button, a, summary, label, input"))));
for (const name of ["pointerup", "pointercancel"]) {
  addEventListener(name, () => setTimeout(() => ((isPointerDown = false), draw())));
}

function draw() {
  if (isPointerDown || !heldBack.length) return;
  for (const part of heldBack.splice(0)) {
    part.removeAttribute("hx-swap-oob");
    const old = document.getElementById(part.id);
    if (old.outerHTML.replaceAll(' open=""', "") === part.outerHTML) continue;
    const focused = old.contains(document.activeElement) ? document.activeElement.outerHTML : null;
    restoreFolds(part, foldsIn(old));
    old.replaceWith(part);
    if (focused) [...part.querySelectorAll("a, button, summary, input")].find((each) => each.outerHTML === focused)?.focus();
  }
  const state = readState();
  showState(state);
  showOutcome(state);
  version.value = state.version;
  if (state.url && state.url !== location.pathname) history.replaceState(null, "", state.url);
  pairs = state.pairs;
  spreadPairs();
  tellMap(state);
}

function tellMap({ place, hidden }) {
  map.classList.toggle("sets-centre", !hidden.includes("field-t_lat"));
  map.dataset.source = place;
  map.dispatchEvent(new Event("map:source"));
}

map.addEventListener("map:click", ({ detail: { latitude, longitude } }) => {
  if (!map.classList.contains("sets-centre")) return;
  setValue("t_lat", latitude.toFixed(4));
  setValue("t_long", longitude.toFixed(4));
  edited(0);
});

// The next page must already show the last thing typed.
function leave(go) {
  const goUnlessInConflict = () => {
    const conflict = document.querySelector("#conflict .alert");
    if (conflict) conflict.focus();
    else go();
  };
  if (isUnsaved()) afterSaving((isSaved) => isSaved && goUnlessInConflict());
  else goUnlessInConflict();
}

document.addEventListener("click", (event) => {
  const control = event.target.closest("a[href], button[form=command]");
  if (control?.hash?.startsWith("#id_") && control.pathname === location.pathname) {
    event.preventDefault();
    focusField(control.hash.slice(4));
  } else if (control && !control.closest(".map") && isUnsaved() && !event.ctrlKey && !event.metaKey && !document.querySelector("#save-status.failed")) {
    event.preventDefault();
    const { href, formAction } = control;
    const command = document.getElementById("command");
    leave(() => (href ? location.assign(href) : Object.assign(command, { action: formAction }).submit()));
  }
});

// After Back, the fields must be those of the stored draft.
addEventListener("pageshow", (event) => event.persisted && location.reload());
showOutcome(readState());
tellMap(readState());
if (location.hash.startsWith("#id_")) focusField(location.hash.slice(4));
