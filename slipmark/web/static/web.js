// Shows how each answer is read while it is typed, and keeps what is typed. Every page works without this.
"use strict";

const PAUSE_MS = 200;
const SAVE_PAUSE_MS = 600;
const RETRY_MS = 3000;

// The box of "Find my slip" stands among the answers, but belongs to a form of its own.
function answerInputs(form) {
  return [...form.elements].filter((each) => each.matches("input[type=text], input[type=radio]"));
}

function showReadings(form, input) {
  const output = document.getElementById(input.getAttribute("aria-describedby"));
  let timer;

  function show({ status, text, html }) {
    // The server builds `html` from the problem's own symbols, and escapes the rest.
    if (html) output.innerHTML = html;
    else output.textContent = text;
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
  const inputs = answerInputs(form);
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !inputs.includes(event.target)) return;
    event.preventDefault();
    const answers = new FormData(form);
    const later = inputs.slice(inputs.indexOf(event.target) + 1);
    const empty = later.find((input) => !answers.get(input.name)?.trim());
    if (empty) empty.focus();
    else form.requestSubmit(form.querySelector("button.primary"));
  });
}

// What was typed in one form, as {field: {text, time}}. A private window or a frame may refuse storage.
function browserCopy(kind, key) {
  return {
    load() {
      try {
        return JSON.parse(window[kind].getItem(key)) ?? {};
      } catch {
        return {};
      }
    },
    store(typed) {
      try {
        if (Object.keys(typed).length) window[kind].setItem(key, JSON.stringify(typed));
        else window[kind].removeItem(key);
      } catch {
        // It is still in the boxes, and is still sent to the server.
      }
    },
  };
}

function refill(form, name, text) {
  for (const input of answerInputs(form).filter((each) => each.name === name)) {
    if (input.type === "radio") input.checked = input.value === text;
    else input.value = text;
  }
}

function cameWith(input, text) {
  return input.type === "radio" ? input.defaultChecked && input.value === text : input.defaultValue === text.trim();
}

// Practice is not stored on the server, so the tab keeps it.
function keepInTab(form) {
  const copy = browserCopy("sessionStorage", `practice ${location.pathname}${location.search}`);
  const typed = copy.load();
  for (const [name, { text }] of Object.entries(typed)) refill(form, name, text);
  form.addEventListener("input", ({ target }) => {
    if (target.form !== form) return;
    typed[target.name] = { text: target.value };
    copy.store(typed);
  });
  form.addEventListener("submit", () => copy.store({}));
}

// Homework goes to the server as it is typed. The browser holds each change until the server has confirmed it.
function saveDrafts(form) {
  const copy = browserCopy("localStorage", `draft ${form.dataset.draftKey}`);
  const status = form.querySelector(".saving");
  const unsent = copy.load();
  let timer;
  let unreachable = false;

  async function save() {
    clearTimeout(timer);
    const sending = Object.entries(unsent);
    if (!sending.length) return;
    const body = new URLSearchParams();
    for (const [name, { text, time }] of sending) {
      body.set(name, text);
      // An age, unlike a time, does not depend on this device's clock being right.
      body.set(`age.${name}`, Date.now() - time);
    }
    const response = await fetch(form.dataset.draft, { method: "POST", body, keepalive: true }).catch(() => null);
    unreachable = !response || response.status >= 500;
    if (response?.ok) {
      for (const [name, sent] of sending) if (unsent[name] === sent) delete unsent[name];
      copy.store(unsent);
      status.textContent = "Saved, but not handed in.";
    } else {
      status.textContent = "Not saved on the server yet. It is kept on this device, and will be sent again.";
      timer = setTimeout(save, RETRY_MS);
    }
  }

  // The page says how old the server's text for each box is. A change that never got there wins only if it is newer.
  const ages = JSON.parse(form.dataset.ages);
  const requested = performance.timeOrigin + performance.getEntriesByType("navigation")[0].requestStart;
  for (const [name, { text, time }] of Object.entries(unsent)) {
    const superseded = name in ages && time <= requested - ages[name];
    const onServer = answerInputs(form).some((input) => input.name === name && cameWith(input, text));
    if (superseded || onServer) delete unsent[name];
    else refill(form, name, text);
  }
  copy.store(unsent);
  save();

  form.addEventListener("input", ({ target }) => {
    if (target.form !== form) return;
    unsent[target.name] = { text: target.value, time: Date.now() };
    copy.store(unsent);
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_PAUSE_MS);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);

  // If the server is known to be down, stay on the page and say so, instead of showing the browser's error page.
  form.addEventListener("submit", async (event) => {
    if (!unreachable) return;
    event.preventDefault();
    await save();
    if (unreachable) status.textContent = "Not handed in: the server cannot be reached. Your answers are kept. Try again.";
    else setTimeout(() => form.requestSubmit(event.submitter));
  });
}

for (const form of document.querySelectorAll("form[data-reading]")) {
  for (const input of answerInputs(form).filter((each) => each.type === "text")) showReadings(form, input);
  if ("draft" in form.dataset) {
    moveOnEnter(form);
    saveDrafts(form);
  } else {
    keepInTab(form);
  }
}

// A page that answered a post would be posted again on Reload, and would be a browser error on Back.
const reloadAs = document.querySelector("[data-reload-as]");
if (reloadAs) history.replaceState(null, "", reloadAs.dataset.reloadAs);

// A keyboard or a screen reader should go on from the result of what was just done, not from the top of the page.
document.querySelector(":target > .outcome[tabindex], .outcome[role=alert][tabindex]")?.focus({ preventScroll: true });
