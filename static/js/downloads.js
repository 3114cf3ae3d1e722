// A download fetched here has an end that the page can see: the bar goes, and the list is renewed.

import { endWork, showFailure, startWork } from "./work.js";

export async function download(url, body) {
  startWork();
  showFailure("");
  try {
    const reply = await fetch(url, body ? { method: "POST", body } : {});
    const name = /filename="([^"]+)"/.exec(reply.headers.get("Content-Disposition"))?.[1];
    if (name) save(await reply.blob(), name);
    else showPage(await reply.text());
  } catch {
    showFailure(document.body.dataset.unreachable);
  } finally {
    endWork();
  }
}

function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  htmx.trigger(document.body, "downloaded");
}

// The server answered with the reason why there is no file.
function showPage(html) {
  const main = new DOMParser().parseFromString(html, "text/html").querySelector("main");
  if (!main) throw new Error("not one of our pages");
  const shown = document.querySelector("main");
  main.querySelector("#work").replaceWith(document.getElementById("work"));
  shown.replaceChildren(...main.childNodes);
  htmx.process(shown);
}
