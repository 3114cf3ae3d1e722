// Runs before the page is drawn, and so before all other scripts.

// What is meant for browsers without scripts must never flash.
document.documentElement.classList.add("js");

// Fields can be typed in before the other scripts arrive. They hear of it once they have.
{
  const early = [];
  const loading = new AbortController();
  for (const type of ["input", "change"]) {
    addEventListener(type, (event) => early.push(event), { capture: true, signal: loading.signal });
  }
  // On the window, so that htmx, which listens on the document, is ready first.
  addEventListener("DOMContentLoaded", () => {
    loading.abort();
    for (const { target, type } of early) target.dispatchEvent(new Event(type, { bubbles: true }));
  });
}
