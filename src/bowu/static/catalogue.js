// A record's form: keys checked as they are typed, rows added in place, and fields found by name.
const form = document.querySelector("form#record");

function checkKeys() {
  const keys = [...form.querySelectorAll("[data-key]")];
  let timer, request;
  async function ask(input) {
    request?.abort();
    request = new AbortController();
    const address = new URL(form.dataset.keyCheck, location);
    for (const key of keys) address.searchParams.append(key.name, key.value);
    try {
      const answer = await (await fetch(address, { signal: request.signal })).json();
      const note = document.getElementById(`${input.id}-note`);
      const words = document.createElement(answer.url ? "a" : "span");
      if (answer.url) words.href = answer.url;
      words.textContent = answer.message;
      note.replaceChildren(words);
      note.classList.toggle("wrong", !answer.ok);
      input.setAttribute("aria-invalid", !answer.ok);
    } catch {
      // Overtaken by more typing, offline or signed out. Saving checks the key again.
    }
  }
  for (const input of keys) {
    for (const type of ["input", "compositionend", "suggestion"]) {
      input.addEventListener(type, (event) => {
        clearTimeout(timer);
        if (!event.isComposing) timer = setTimeout(ask, 300, input);
      });
    }
  }
}

function addRowsInPlace() {
  for (const button of form.querySelectorAll('button[name="add"]')) {
    const pattern = button.parentElement.querySelector(".row");
    button.type = "button";
    button.addEventListener("click", () => {
      const number = button.parentElement.querySelectorAll(".row").length;
      const row = pattern.cloneNode(true);
      for (const control of row.querySelectorAll(".control")) {
        const label = control.querySelector("label");
        const inputs = [...control.querySelectorAll("input, select, textarea")];
        label.querySelector("abbr")?.remove();
        label.htmlFor = inputs[0].id += `-${number}`;
        for (const input of inputs) {
          input.value = "";
          if (input.type === "file") input.name = input.name.replace(/\d+$/, number);
          // What the server or the combobox said of the first row is not true of this one.
          for (const name of input.getAttributeNames()) {
            if (/^(role|aria-(?!label$))/.test(name)) input.removeAttribute(name);
          }
        }
        control.replaceChildren(label, ...inputs);
      }
      button.before(row);
      row.querySelector("input, select, textarea").focus();
    });
  }
}

function findFields() {
  const finder = form.querySelector(".field-finder");
  finder.hidden = false;
  finder.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    form.querySelector(".block:not([hidden]) :is(input, select, textarea)")?.focus();
  });
  finder.addEventListener("input", () => {
    const wanted = finder.value.trim().toLowerCase();
    for (const section of form.querySelectorAll(".section")) {
      for (const block of section.querySelectorAll(".block")) {
        const labels = [...block.querySelectorAll("label")];
        block.hidden = !labels.some((label) => label.textContent.toLowerCase().includes(wanted));
      }
      section.hidden = !section.querySelector(".block:not([hidden])");
      section.open ||= Boolean(wanted) && !section.hidden;
    }
  });
}

function revealTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const section = target?.closest(".section");
  if (!section) return;
  section.open = true;
  target.scrollIntoView();
  target.focus();
}

function guardWhatWasTyped() {
  let isUnsaved = "unsaved" in form.dataset;
  const files = () => [...form.querySelectorAll('input[type="file"]')];
  form.addEventListener("input", ({ target }) => {
    isUnsaved ||= Boolean(target.name);
    const bytes = files().reduce((sum, input) => sum + (input.files[0]?.size ?? 0), 0);
    if (target.type === "file" && bytes > Number(form.dataset.mostBytes)) {
      target.value = "";
      alert(form.dataset.tooLarge);
    }
  });
  form.addEventListener("submit", () => (isUnsaved = false));
  addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
}

if (form) {
  checkKeys();
  addRowsInPlace();
  findFields();
  guardWhatWasTyped();
  revealTarget();
  addEventListener("hashchange", revealTarget);
}
