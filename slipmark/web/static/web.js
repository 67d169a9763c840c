// Shows how each answer is read while it is typed. Every page works without this.
"use strict";

const PAUSE_MS = 200;

function watch(form, input) {
  const output = document.getElementById(input.getAttribute("aria-describedby"));
  let timer;

  function show({ status, text }) {
    output.textContent = text;
    output.dataset.status = status;
    input.setAttribute("aria-invalid", status === "unreadable");
  }

  async function read() {
    const typed = input.value;
    let reading = { status: "", text: "" };
    try {
      const body = new URLSearchParams({ [input.name]: typed });
      const response = await fetch(form.dataset.reading, { method: "POST", body });
      if (response.ok) reading = (await response.json())[input.name];
    } catch {
      // No reading is better than the reading of an earlier text.
    }
    if (input.value === typed) show(reading);
  }

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(read, PAUSE_MS);
  });
}

// Enter after the first of five answers must not spend an attempt, so it moves on until no later box is empty.
function moveOnEnter(form) {
  const inputs = [...form.querySelectorAll("input[type=text], input[type=radio]")];
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !inputs.includes(event.target)) return;
    const answers = new FormData(form);
    const later = inputs.slice(inputs.indexOf(event.target) + 1);
    const empty = later.find((input) => !answers.get(input.name)?.trim());
    if (empty) {
      event.preventDefault();
      empty.focus();
    }
  });
}

for (const form of document.querySelectorAll("form[data-reading]")) {
  for (const input of form.querySelectorAll("input[type=text]")) watch(form, input);
  if ("handIn" in form.dataset) moveOnEnter(form);
}
