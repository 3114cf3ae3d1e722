// The editor's search for a town. An offer is a button that the editor applies like any suggestion.

const PAUSE_MILLISECONDS = 200;
const SHORTEST = 3;
const input = document.getElementById("town");
const offers = document.getElementById("town-offers");
let timer;
let latest = 0;

function forget() {
  clearTimeout(timer);
  latest += 1;
}

// Says whether the offers are now those for the text in the field.
async function showOffers() {
  forget();
  const number = latest;
  const query = new URLSearchParams({ town: input.value, administration: input.dataset.administration });
  const html = await fetch(`${input.dataset.source}?${query}`).then((reply) => (reply.ok && !reply.redirected ? reply.text() : null)).catch(() => null);
  if (number !== latest) return false;
  if (html === null) offers.textContent = input.dataset.unreachable;
  else offers.innerHTML = html;
  return true;
}

// Typing alone moves nothing: "Perth" may be on its way to "Perth Amboy".
export async function findTown() {
  if (!(await showOffers())) return;
  offers.querySelector("[data-certain]")?.click();
}

export function endTownSearch() {
  forget();
  input.value = "";
  offers.replaceChildren();
}

input.addEventListener("input", () => {
  forget();
  if (input.value.trim().length < SHORTEST) offers.replaceChildren();
  else timer = setTimeout(showOffers, PAUSE_MILLISECONDS);
});

input.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  findTown();
});
