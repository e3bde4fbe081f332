"""What keeps anyone from using a page: axe's findings, and a page wider than its screen."""

from axe_playwright_python.base import AXE_SCRIPT

WCAG = ("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa")
BEST_PRACTICE = (*WCAG, "best-practice")

# Judging contrast is most of axe's work. Text under the same chain of elements, classes and states
# has the same colours, so two of each chain are judged: an odd row and an even one.
_RUN = """async tags => {
  const chains = new Map(), judged = new Map();
  const states = ["class", "aria-current", "aria-pressed", "aria-selected", "disabled", "open"];
  for (const node of document.querySelectorAll("*")) {
    const own = [node.localName, ...states.map(name => node.getAttribute(name))];
    const chain = `${chains.get(node.parentElement)}/${JSON.stringify(own)}`;
    chains.set(node, chain);
    const hasText = [...node.childNodes].some(each => each.nodeType === 3 && each.data.trim());
    const isShown = (hasText || node.matches("input, select, textarea")) && node.checkVisibility();
    if (isShown) judged.set(chain, (judged.get(chain) ?? 0) + 1);
    node.toggleAttribute("data-judged", isShown && judged.get(chain) <= 2);
  }
  axe.configure({rules: [{id: "color-contrast", selector: "[data-judged]"}]});
  const {violations} = await axe.run({runOnly: tags, resultTypes: ["violations"]});
  return violations.map(each => `${each.id} at ${each.nodes[0].target}`);
}"""


def overflow_of(page):
    width, scrolled = page.evaluate("[innerWidth, document.documentElement.scrollWidth]")
    return [f"{scrolled} px wide"] if scrolled > width else []


def faults_of(page, rules=WCAG):
    page.evaluate(AXE_SCRIPT)
    return overflow_of(page) + page.evaluate(_RUN, list(rules))
