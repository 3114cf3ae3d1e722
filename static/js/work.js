// Shows how far the server is with a request that takes long.

const QUIET_MILLISECONDS = 900;
const box = document.getElementById("work");
const label = box.querySelector("span");
const bar = box.querySelector("progress");
let current = null;

export function startWork() {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  const token = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  document.cookie = `t14_work=${token}; path=/; max-age=3600; samesite=strict${location.protocol === "https:" ? "; secure" : ""}`;
  current = token;
  setTimeout(poll, QUIET_MILLISECONDS, token);
}

export function endWork() {
  current = null;
  box.hidden = true;
}

async function poll(token) {
  if (token !== current) return;
  label.textContent ||= label.dataset.usual;
  box.hidden = false;
  const state = await fetch(`${document.body.dataset.progress}?token=${token}`)
    .then((reply) => reply.json())
    .catch(() => ({}));
  label.textContent = state.stage ?? label.dataset.usual;
  if (state.stage) bar.value = state.percent;
  else bar.removeAttribute("value");
  setTimeout(poll, 400, token);
}

export function showFailure(message) {
  const failure = document.getElementById("failure");
  failure.textContent = message;
  failure.hidden = !message;
}

addEventListener("pageshow", endWork);
