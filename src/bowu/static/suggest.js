// Makes a combobox of each search box, and of each input[data-suggest], also those added later.
// Choosing in a search box follows the suggestion's link. Elsewhere it fills the input (with the
// suggestion's field that data-suggest-fill names, if any) and sends a "suggestion" event.

const BOXES = '.search-box input[name="q"], input[data-suggest]';
const PAUSE_MS = 80;
const ITALIC_RANKS = ["genus", "species", "subspecies"];
const words = document.getElementById("suggest-script").dataset;
const enhanced = new WeakSet();
let made = 0;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function option(suggestion, id) {
  const { kind, label, title, scientific_name: latin, rank, via, matched, count, note } = suggestion;
  const names = [];
  if (title !== latin) names.push(element("b", {}, kind === "taxon" ? title : label), " ");
  if (latin) {
    const tag = ITALIC_RANKS.includes(rank) ? "i" : "span";
    names.push(element(tag, { className: "latin", lang: "la" }, latin), " ");
  }
  if (matched && ![label, title, latin].includes(matched) && via !== "name") {
    names.push(element("small", {}, `${words[via] ?? words.alias} ${matched}`));
  }
  const total = count === 1 ? words.one_record : words.records.replace("#", count.toLocaleString("en"));
  const item = element("li", { id }, element("span", {}, ...names), element("small", {}, `${note} · ${total}`));
  item.setAttribute("role", "option");
  item.setAttribute("aria-selected", "false");
  return item;
}

function enhance(input) {
  if (enhanced.has(input)) return;
  enhanced.add(input);
  const only = input.dataset.suggest;
  const list = element("ul", { id: `suggest-${++made}`, className: "suggest-list", hidden: true });
  const status = element("span", { className: "unseen" });
  let suggestions = [], active = -1, composing = false, filling = false, timer, request;

  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", words.list);
  status.setAttribute("aria-live", "polite");
  // Inside a label, the list's text would become part of the input's name.
  (input.closest("label") ?? input).after(list, status);
  input.autocomplete = "off";
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.setAttribute("aria-expanded", "false");

  function activate(index) {
    active = index;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === index));
    if (index < 0) return input.removeAttribute("aria-activedescendant");
    input.setAttribute("aria-activedescendant", list.children[index].id);
    list.children[index].scrollIntoView({ block: "nearest" });
  }

  function show(found) {
    suggestions = found;
    list.replaceChildren(...found.map((each, at) => option(each, `${list.id}-${at}`)));
    list.hidden = !found.length;
    input.setAttribute("aria-expanded", found.length > 0);
    status.textContent = found.length ? words.offered.replace("#", found.length) : "";
    activate(-1);
    if (found.length) place();
  }

  function place() {
    const box = input.getBoundingClientRect(), room = document.documentElement.clientWidth;
    const width = Math.min(Math.max(box.width, 380), room - 24);
    Object.assign(list.style, { left: 0, top: 0, width: `${width}px` });
    const origin = list.getBoundingClientRect();
    list.style.left = `${Math.min(box.left, room - 12 - width) - origin.left}px`;
    list.style.top = `${box.bottom + 4 - origin.top}px`;
  }

  function cancel() {
    clearTimeout(timer);
    request?.abort();
  }

  function close() {
    cancel();
    show([]);
  }

  async function ask() {
    const address = new URL(words.url, location.href);
    address.searchParams.set("q", input.value.trim());
    if (only) address.searchParams.set("only", only);
    const { signal } = (request = new AbortController());
    try {
      const response = await fetch(address, { signal });
      show(response.ok ? (await response.json()).suggestions : []);
    } catch {
      if (!signal.aborted) show([]);
    }
  }

  function askSoon() {
    cancel();
    activate(-1);
    if (input.value.trim()) timer = setTimeout(ask, PAUSE_MS);
    else show([]);
  }

  function choose(suggestion) {
    close();
    if (!only) return location.assign(suggestion.url);
    input.value = suggestion[input.dataset.suggestFill] || suggestion.value;
    filling = true;
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    filling = false;
    input.dispatchEvent(new CustomEvent("suggestion", { bubbles: true, detail: suggestion }));
  }

  input.addEventListener("compositionstart", () => { composing = true; close(); });
  input.addEventListener("compositionend", () => { composing = false; askSoon(); });
  input.addEventListener("input", (event) => composing || event.isComposing || filling || askSoon());
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    // Safari ends the composition before the Enter that ended it arrives, as key 229.
    if (composing || event.isComposing || event.keyCode === 229) {
      if (event.key === "Enter") event.preventDefault();
      return;
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key], stops = suggestions.length + 1;
    if (step && list.hidden) askSoon();
    else if (step) activate(((active + 1 + step + stops) % stops) - 1);
    else if (event.key === "Enter" && active >= 0) choose(suggestions[active]);
    else if (event.key === "Escape" && !list.hidden) close();
    else return;
    event.preventDefault();
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // Focus stays in the input.
  list.addEventListener("click", (event) => {
    const chosen = suggestions[[...list.children].indexOf(event.target.closest("li"))];
    if (chosen) choose(chosen);
  });
}

document.querySelectorAll(BOXES).forEach(enhance);
document.addEventListener("focusin", ({ target }) => target.matches?.(BOXES) && enhance(target));
