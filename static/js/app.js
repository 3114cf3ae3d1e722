// Small comforts for every page. All of it works without them.

import { download } from "./downloads.js";
import { foldsIn, restoreFolds } from "./folds.js";
import "./preview.js";
import { endWork, showFailure, startWork } from "./work.js";

const isEditor = (event) => event.detail.elt.id === "editor";
let isLeaving = false;

// On the window, so that the editor and htmx have had their say first.
addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  if (event.defaultPrevented) return;
  if (form.matches("[data-download]") || submitter?.matches("[data-download]")) {
    event.preventDefault();
    download(form.action, new URLSearchParams(new FormData(form, submitter)));
  } else if (isLeaving) {
    event.preventDefault(); // a double click must not import or duplicate twice
  } else {
    isLeaving = true;
    startWork();
  }
});
// Logging in, even in another tab, renews the token that this page was drawn with.
addEventListener("formdata", ({ formData }) => {
  const token = /(?:^|; )t14_csrf=(\w+)/.exec(document.cookie)?.[1];
  if (token && formData.has("csrfmiddlewaretoken")) formData.set("csrfmiddlewaretoken", token);
});
addEventListener("pageshow", () => (isLeaving = false));
addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  isLeaving = false; // Escape also stops a page from loading
  endWork();
  const menu = document.querySelector(".menu[open]");
  menu?.removeAttribute("open");
  menu?.querySelector("summary").focus();
});

// A menu that the keyboard has left would cover the next control.
addEventListener("focusin", ({ target }) => {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.contains(target) && !target.contains(menu)) menu.open = false;
  }
});

addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.querySelector("summary").contains(event.target)) menu.open = false;
  }
  if (event.target.closest("[data-print]")) print();
  const link = event.target.closest("a[href]");
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.matches("[data-download]")) {
    event.preventDefault();
    download(link.href);
  } else if (link.pathname.endsWith("/export/")) {
    startWork();
  }
});

document.addEventListener("toggle", ({ target }) => {
  const list = target.matches(".menu[open]") && target.querySelector("div");
  if (!list) return;
  const { left, right } = list.getBoundingClientRect();
  if (document.dir === "rtl" ? right > innerWidth : left < 0) list.classList.add("to-right");
}, true);

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-tick-page], [data-selection] [name=all]")) {
    for (const box of target.form.querySelectorAll("[name=selected], [data-tick-page]")) box.checked = target.checked;
  }
  if (target.matches("[name=selected], [data-tick-page]") && !target.checked && target.form.elements.all) {
    target.form.elements.all.checked = false;
  }
  if (target.matches("[data-largest]")) {
    const isTooLarge = target.files[0]?.size > Number(target.dataset.largest);
    target.setCustomValidity(isTooLarge ? target.dataset.tooLarge : "");
    target.reportValidity();
  }
});

// What htmx is about to replace, until the replacement is in the page.
let redrawn = null;
document.addEventListener("htmx:beforeSwap", (event) => {
  const { target } = event.detail;
  redrawn = isEditor(event) ? null : { id: target.id, folds: foldsIn(target) };
});
document.addEventListener("htmx:afterSwap", () => {
  const part = redrawn && document.getElementById(redrawn.id);
  if (part) restoreFolds(part, redrawn.folds);
  redrawn = null;
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (!detail.elt.matches("[data-filters]")) return;
  for (const [name, value] of [...detail.formData]) if (!value) detail.formData.delete(name);
});

document.addEventListener("htmx:afterRequest", (event) => {
  const { xhr, successful } = event.detail;
  if (isEditor(event)) return;
  if (successful) showFailure("");
  else if (xhr.status) showFailure(xhr.getResponseHeader("Content-Type")?.startsWith("text/plain") ? xhr.responseText : document.body.dataset.unreachable);
});
document.addEventListener("htmx:sendError", (event) => {
  if (!isEditor(event)) showFailure(document.body.dataset.unreachable);
});
document.addEventListener("htmx:afterSettle", () => {
  const status = document.getElementById("list-status");
  if (status) status.textContent = document.querySelector("[data-count]").textContent;
  // The register's map follows its filters.
  const source = document.querySelector("[data-map-source]")?.dataset.mapSource;
  const map = document.getElementById("map");
  if (source && map) {
    map.dataset.source = source;
    map.dispatchEvent(new CustomEvent("map:source"));
  }
});

// Coming Back to a page that answered a post would ask to send it again.
if (document.querySelector("[data-start-again]")) history.replaceState(null, "", location.href);
