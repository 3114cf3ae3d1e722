// Reading and setting the editor's fields, of which a repeated item has several.

export const form = document.getElementById("editor");

export const inputsOf = (key) => [...form.querySelectorAll(`[name="${key}"]`)];
export const valueOf = (key) => new FormData(form).getAll(key).join("\n");

export function setValue(key, text) {
  const inputs = inputsOf(key);
  if (!inputs.length) return;
  if (inputs[0].type === "radio") {
    for (const input of inputs) input.checked = input.value === text;
  } else if (inputs[0].closest(".input-group")?.querySelector("[name=remove]")) {
    const values = text.split("\n");
    for (const input of inputs.slice(1)) input.closest(".input-group").remove();
    values.forEach((value, row) => ((row ? addRow(key) : inputs[0]).value = value));
  } else {
    inputs[0].value = text;
  }
}

export function addRow(key) {
  const last = inputsOf(key).at(-1).closest(".input-group");
  const row = last.cloneNode(true);
  const input = row.firstElementChild;
  input.removeAttribute("id");
  input.setAttribute("aria-labelledby", `label-${key}`);
  input.value = "";
  last.after(row);
  return input;
}

export function removeRow(row) {
  const key = row.firstElementChild.name;
  if (inputsOf(key).length > 1) row.remove();
  else row.firstElementChild.value = "";
  const [first] = inputsOf(key);
  first.id = `id_${key}`;
  return first;
}

export function focusField(key) {
  const inputs = inputsOf(key);
  const input = inputs.find((each) => each.checked) ?? inputs[0];
  input?.closest("details")?.setAttribute("open", "");
  input?.focus({ preventScroll: true });
  input?.scrollIntoView({ block: "center" });
}

const THINKING_MILLISECONDS = 1500;
let typedField = null;
let typingTimer;

// "F" on its way to "F3E" is no fault yet. An error that already shows stays while it is mended.
export function startTyping(input) {
  const field = input.closest(".field");
  if (field !== typedField && field?.querySelector(".finding.error")) return;
  endTyping();
  typedField = field;
  field?.classList.add("is-being-typed");
  typingTimer = setTimeout(endTyping, THINKING_MILLISECONDS);
}

export function endTyping() {
  clearTimeout(typingTimer);
  typedField?.classList.remove("is-being-typed");
  typedField = null;
}

let lastUnfolded = [];

export function showState({ hidden, unfolded, required, invalid }) {
  for (const part of form.querySelectorAll(".field, .section")) part.hidden = hidden.includes(part.id);
  // A section opens when it gains something to show. Only the user ever shuts one.
  for (const id of unfolded) if (!lastUnfolded.includes(id)) document.getElementById(id).open = true;
  lastUnfolded = unfolded;
  for (const field of form.querySelectorAll(".field")) {
    const key = field.id.replace("field-", "");
    field.classList.toggle("is-required", required.includes(key));
    for (const input of inputsOf(key).filter((each) => each.type !== "radio")) {
      input.ariaRequired = required.includes(key) ? "true" : null;
      input.ariaInvalid = invalid.includes(key) ? "true" : null;
    }
  }
}
