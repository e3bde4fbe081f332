// Opens branches of the tree in place, and copies a citation. Both work without this script.

async function branchesOf(item) {
  const address = new URL(location.href);
  address.searchParams.set("open", item.dataset.key);
  address.searchParams.delete("page");
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  history.replaceState(null, "", address); // So that Back returns to an open tree.
  return page.querySelector("#opened > ul");
}

// A link that folds and unfolds in place is a button, named for its taxon.
function adopt(tree) {
  for (const twig of tree.querySelectorAll("a.twig")) {
    twig.setAttribute("role", "button");
    twig.setAttribute("aria-label", twig.dataset.name);
  }
  return tree;
}

async function toggle(twig) {
  const item = twig.closest("li");
  const opening = twig.getAttribute("aria-expanded") !== "true";
  if (item.getAttribute("aria-busy")) return;
  if (!item.querySelector("ul")) {
    item.setAttribute("aria-busy", "true");
    try {
      item.append(adopt(await branchesOf(item)));
    } catch {
      location.href = twig.href;
      return;
    } finally {
      item.removeAttribute("aria-busy");
    }
  }
  item.querySelector("ul").hidden = !opening;
  twig.setAttribute("aria-expanded", opening);
}

const tree = document.querySelector(".classification > .tree");
if (tree) {
  adopt(tree);
  for (const type of ["click", "keydown"]) {
    tree.addEventListener(type, (event) => {
      if (!event.target.matches("a.twig") || (type === "keydown" && event.key !== " ")) return;
      event.preventDefault();
      toggle(event.target);
    });
  }
}

for (const button of navigator.clipboard ? document.querySelectorAll("[data-copies]") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copies).textContent);
    button.textContent = button.dataset.done;
  });
}
