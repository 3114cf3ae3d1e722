// The preview of a file is drawn afresh after each choice. What is being typed, what is unfolded
// and the control in hand all stay as they were.

import { endWork, startWork } from "./work.js";

let sent = new Map();
let carried = [];
let unfolded = [];
let inHand = null;
let leadsTo = null;
let scrolled = 0;
let isPressing = false;
let isHeldBack = false;

const all = (selector) => [...document.querySelectorAll(`#preview ${selector}`)];
const texts = () => all("input:not([type], [data-once])");

// On the document, since a refused download replaces the whole form.
function on(type, listener, options) {
  document.addEventListener(type, (event) => {
    if (event.target.closest?.("[data-preview]")) listener(event);
  }, options);
}

// A name changes nothing in the preview.
on("change", (event) => event.target.matches("[data-quiet]") && event.stopPropagation(), true);

// Leaving a text box by a click must not redraw the page under that click, or shut the drop-down
// that it opens. The typed value then goes with the next change, or once the click is over.
on("pointerdown", () => (isPressing = true));
on("keydown", () => (isPressing = false));
on("change", (event) => {
  if (!isPressing || !event.target.matches("input:not([type], [data-quiet])")) return;
  event.stopPropagation();
  isHeldBack = true;
}, true);
for (const type of ["click", "pointercancel", "focusout"]) {
  document.addEventListener(type, ({ target }) => {
    if (type === "focusout" && !target.matches("select")) return;
    isPressing = false;
    setTimeout(() => {
      if (isHeldBack && !document.activeElement.matches("select")) htmx.trigger("[data-preview]", "change");
    });
  });
}

on("htmx:configRequest", ({ target }) => {
  leadsTo = target.dataset.leadsTo;
  isHeldBack = false;
  sent = new Map(texts().map((input) => [input.id, input.value]));
  startWork();
});
on("htmx:afterRequest", ({ detail }) => detail.xhr.status && endWork());
on("htmx:sendError", endWork);

on("htmx:beforeSwap", () => {
  carried = texts().filter((input) => input.value !== sent.get(input.id));
  unfolded = all("details[id][open]");
  scrolled = document.getElementById("written-scroller")?.scrollLeft ?? 0;
  const control = document.activeElement;
  inHand = control.closest("#preview") && { id: control.id, name: control.name, top: control.getBoundingClientRect().top };
});

on("htmx:afterSwap", () => {
  for (const { id } of unfolded) document.getElementById(id)?.setAttribute("open", "");
  for (const { id, value, selectionStart, selectionEnd } of carried) {
    const input = document.getElementById(id);
    if (!input) continue;
    input.value = value;
    input.setSelectionRange(selectionStart, selectionEnd);
  }
  document.getElementById("written-scroller")?.scrollTo(scrolled, 0);
  const next = leadsTo && document.getElementById(leadsTo);
  if (next) goTo(next);
  else if (inHand) returnTo(inHand);
  document.querySelector("#complaint")?.scrollIntoView({ block: "nearest" });
  document.getElementById("preview-status").textContent = document.getElementById("outcome").innerText;
  document.dispatchEvent(new Event("map:source"));
});
on("htmx:afterProcessNode", () => document.dispatchEvent(new Event("map:source")));

// Some buttons change another part of the page than their own.
function goTo(part) {
  part.focus({ preventScroll: true });
  part.scrollIntoView({ block: "nearest" });
}

on("map:choose", ({ detail }) => {
  const button = document.getElementById("notice-on-map");
  button.value = detail;
  button.click();
});

function returnTo({ id, name, top }) {
  const control = document.getElementById(id);
  if (control?.checkVisibility?.() ?? control) {
    control.focus({ preventScroll: true });
    if (!control.closest(".decision")) scrollBy(0, control.getBoundingClientRect().top - top);
  } else {
    // An answered question is gone. The next one follows, or else the place where its answer is kept.
    const next = all(".question input")[0] ?? all("[name]:not([hidden])").find((other) => other.name === name);
    next?.focus({ preventScroll: true });
  }
}

// A link to a folded option unfolds it.
on("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  if (link) document.querySelector(`details${link.hash}`)?.setAttribute("open", "");
});
