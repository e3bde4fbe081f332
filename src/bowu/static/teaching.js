// The print button, and the keys that turn slides.
const slides = document.getElementById("slides");
const STEPS = { ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1, Home: -Infinity, End: Infinity };

function offer(id, act) {
  const element = document.getElementById(id);
  element?.removeAttribute("hidden");
  if (act) element?.addEventListener("click", act);
}

function turn(step) {
  const now = Math.round(slides.scrollLeft / slides.clientWidth);
  const next = Math.max(0, Math.min(slides.children.length - 1, now + step));
  slides.scrollTo(next * slides.clientWidth, 0);
  slides.scrollIntoView({ block: "nearest" });
  history.replaceState(null, "", `#slide-${next + 1}`);
}

function toggleNames() {
  const names = [...slides.querySelectorAll("details")];
  const open = !names[Math.round(slides.scrollLeft / slides.clientWidth)].open;
  for (const each of names) each.open = open;
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else slides.requestFullscreen().then(() => slides.focus());
}

offer("print", () => print());
if (slides) {
  offer("slide-keys");
  if (document.fullscreenEnabled) offer("full-screen", toggleFullScreen);
  document.addEventListener("keydown", (event) => {
    const own = event.key === " " ? "input, select, textarea, button, summary" : "input, select, textarea";
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.closest(own)) return;
    // By the key's place, so that a zhuyin keyboard serves too.
    if (event.key in STEPS) turn(STEPS[event.key]);
    else if (event.code === "KeyN") toggleNames();
    else if (event.code === "KeyF" && document.fullscreenEnabled) toggleFullScreen();
    else return;
    event.preventDefault();
  });
}
