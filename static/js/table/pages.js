// What the table takes from the server's pages: further rows, and the submission's state.

import { rows, table } from "./cells.js";

const MOST_ROWS = 2000;
const PAUSE_MILLISECONDS = 400;
let timer = null;

async function pageAt(address) {
  const reply = await fetch(address);
  if (!reply.ok || reply.redirected) throw new Error(address);
  return new DOMParser().parseFromString(await reply.text(), "text/html");
}

// Adds the following pages' rows until there are so many. False if some exist that it cannot show.
export async function showRows(count) {
  const nextLink = (page) => page.querySelector("#page-next");
  if (rows().length >= count || !nextLink(document)) return true;
  const [own, found] = [table(), []];
  let page = null;
  try {
    do {
      page = await pageAt(page ? nextLink(page).getAttribute("href") : own.dataset.address);
      found.push(...page.querySelectorAll("[data-notice]"));
    } while (found.length < Math.min(count, MOST_ROWS) && nextLink(page));
  } catch {
    return false;
  }
  // Edits may have changed what a filter or a sort gives, and a paste must not skip a row.
  const isSameOrder = rows().every((row, index) => row.dataset.notice === found[index]?.dataset.notice);
  if (own !== table() || !isSameOrder) return false;
  own.tBodies[0].append(...found.slice(rows().length));
  const links = page.querySelector(".pages");
  document.querySelector(".pages").replaceWith(links);
  htmx.process(links);
  return found.length >= count || !nextLink(document);
}

// Counting a large submission takes longer than an edit, so it follows in a pause.
export function refreshStanding() {
  clearTimeout(timer);
  timer = setTimeout(async () => {
    const page = await pageAt(location.pathname).catch(() => null);
    for (const id of ["standing", "review-link"]) {
      const fresh = page?.getElementById(id);
      const shown = document.getElementById(id);
      if (fresh && shown && fresh.innerHTML !== shown.innerHTML) shown.replaceWith(fresh);
    }
    document.getElementById("map")?.dispatchEvent(new CustomEvent("map:source"));
  }, PAUSE_MILLISECONDS);
}
