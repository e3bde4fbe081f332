// The copy buttons of the rare-character table.

const table = document.querySelector(".reference-characters");

async function copy(glyph) {
  try {
    await navigator.clipboard.writeText(glyph.textContent);
    return true;
  } catch {
    // A site on plain http has no clipboard object.
    getSelection().selectAllChildren(glyph);
    return document.execCommand("copy");
  }
}

for (const button of table?.querySelectorAll("button") ?? []) {
  const label = button.firstElementChild, resting = label.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    const isCopied = await copy(button.previousElementSibling);
    label.textContent = isCopied ? table.dataset.copied : table.dataset.selected;
    setTimeout(() => { label.textContent = resting; }, 2000);
  });
}
