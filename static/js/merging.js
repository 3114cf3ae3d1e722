// The map follows the preview of merged drafts.

const form = document.getElementById("merge-drafts");
form.addEventListener("htmx:afterSettle", () => form.dispatchEvent(new CustomEvent("map:source")));
