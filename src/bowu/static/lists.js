// "Add to list" without leaving the page. The list stays in its cookie, which the server writes.
const form = document.getElementById("list-add");
const asJson = { Accept: "application/json" };
let queue = Promise.resolve();

function showItems(items) {
  document.getElementById("list-count").textContent = items.length ? ` (${items.length})` : "";
  for (const button of document.querySelectorAll('button[form="list-add"]:not([name="list"])')) {
    const listed = items.includes(button.value);
    button.name = listed ? "remove" : "item";
    button.textContent = listed ? form.dataset.added : form.dataset.add;
    button.classList.toggle("primary", listed);
  }
}

async function refresh() {
  if (!document.cookie.includes("bowu_list=")) return showItems([]);
  const response = await fetch(form.dataset.items).catch(() => null);
  if (response?.ok) showItems((await response.json()).items);
}

async function send(button) {
  const body = new URLSearchParams({ [button.name]: button.value });
  const response = await fetch(form.action, { method: "POST", body, headers: asJson }).catch(() => null);
  if (response?.ok) return showItems((await response.json()).items);
  // Sent as a plain form, the same request gets a page that says what is wrong.
  form.removeEventListener("submit", intercept);
  form.requestSubmit(button);
  form.addEventListener("submit", intercept);
}

function intercept(event) {
  if (event.submitter.name === "list") return;
  event.preventDefault();
  // One at a time: each request must carry the cookie that the last one set.
  queue = queue.then(() => send(event.submitter));
}

function offerCopying() {
  document.getElementById("list-copy")?.toggleAttribute("hidden", !navigator.clipboard);
}

if (form) {
  form.addEventListener("submit", intercept);
  addEventListener("pageshow", (event) => event.persisted && refresh());
  document.addEventListener("list-changed", () => (offerCopying(), refresh()));
  document.addEventListener("click", async ({ target }) => {
    if (target.id !== "list-copy") return;
    await navigator.clipboard.writeText(document.getElementById("list-link").value);
    target.textContent = target.dataset.copied;
  });
  offerCopying();
  queue = refresh();
}
