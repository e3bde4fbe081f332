// The visitor's own list: saved while it is typed, and reordered in place, by button or by dragging.
const form = document.getElementById("list-edit");
const PAUSE = 500;
let queue = Promise.resolve();
let typing;
let dragged;

const rows = () => [...form.querySelectorAll("[data-reference]")];

async function save(action) {
  const body = new URLSearchParams([...new FormData(form), ...Object.entries(action)]);
  const response = await fetch(form.action, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const listed = [...page.querySelectorAll("[data-reference]")].map((row) => row.dataset.reference);
  const known = new Map(rows().map((row) => [row.dataset.reference, row]));
  if (!listed.length || !listed.every((each) => known.has(each))) return location.reload();
  if (listed.join("\n") !== [...known.keys()].join("\n")) {
    // The rows are moved, not replaced, so that a note being typed is kept.
    const focused = document.activeElement;
    form.querySelector(".entries").replaceChildren(...listed.map((each) => known.get(each)));
    (focused.isConnected ? focused : form.querySelector(".entries button")).focus();
  }
  for (const id of ["list-side", "list-total", "list-fault"]) {
    document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
  }
  document.getElementById("list-saved").textContent = response.ok ? form.dataset.saved : "";
  document.dispatchEvent(new Event("list-changed"));
}

function enqueue(action = {}) {
  clearTimeout(typing);
  queue = queue.then(() => save(action)).catch(() => form.submit());
}

if (form) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { name, value } = event.submitter ?? {};
    enqueue(name ? { [name]: value } : {});
  });
  for (const kind of ["input", "compositionend"]) {
    form.addEventListener(kind, (event) => {
      clearTimeout(typing);
      document.getElementById("list-saved").textContent = "";
      if (!event.isComposing) typing = setTimeout(enqueue, PAUSE);
    });
  }
  for (const row of rows()) {
    row.firstElementChild.draggable = true;
    row.addEventListener("dragstart", () => (dragged = row));
    row.addEventListener("dragend", () => (dragged = null));
    row.addEventListener("dragover", (event) => {
      if (!dragged) return;
      event.preventDefault();
      row.classList.add("drop-here");
    });
    row.addEventListener("dragleave", () => row.classList.remove("drop-here"));
    row.addEventListener("drop", (event) => {
      if (!dragged) return;
      event.preventDefault();
      row.classList.remove("drop-here");
      enqueue({ move: dragged.dataset.reference, onto: row.dataset.reference });
    });
  }
}
