// The preview of a file is drawn afresh after each choice, without losing what is being typed.

import { endWork, startWork } from "./work.js";

const form = document.querySelector("[data-preview]");

if (form) {
  let sent = new Map();
  let carried = [];
  let opened = [];
  const texts = () => [...form.querySelectorAll("#preview input:not([type])")];

  // A name changes nothing in the preview.
  form.addEventListener("change", (event) => event.target.matches("[data-quiet]") && event.stopPropagation(), true);
  form.addEventListener("htmx:configRequest", () => {
    sent = new Map(texts().map((input) => [input.id, input.value]));
    startWork();
  });
  form.addEventListener("htmx:afterRequest", ({ detail }) => detail.xhr.status && endWork());
  form.addEventListener("htmx:sendError", endWork);
  form.addEventListener("htmx:beforeSwap", () => {
    carried = texts().filter((input) => input.value !== sent.get(input.id));
    opened = [...form.querySelectorAll("#conversions[open], #other-fills[open]")];
  });
  form.addEventListener("htmx:afterSwap", () => {
    for (const { id } of opened) document.getElementById(id)?.setAttribute("open", "");
    for (const { id, value, selectionStart, selectionEnd } of carried) {
      const input = document.getElementById(id);
      if (!input) continue;
      input.value = value;
      input.setSelectionRange(selectionStart, selectionEnd);
    }
  });
}
