// Picks a point on the outlines of Taiwan's townships, and writes it into a record's form.
const SQUEEZE = Math.cos((23.7 * Math.PI) / 180); // Of a degree of longitude, at Taiwan's middle.
const WHOLE = { latitude: 23.7, longitude: 120.6, span: 4.2 };
const ARROWS = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

function shape(name, attributes = {}) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function outline({ geometry, properties }) {
  const rings = geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat();
  const steps = (ring) => ring.map(([x, y]) => `${(x * SQUEEZE).toFixed(4)} ${-y}`).join("L");
  const path = shape("path", { d: rings.map((ring) => `M${steps(ring)}Z`).join("") });
  path.appendChild(shape("title")).textContent = properties.key;
  return path;
}

async function draw(picker) {
  const svg = picker.querySelector("svg");
  const field = (name) => document.getElementById(picker.dataset[name]);
  const marker = shape("circle");
  let view = { ...WHOLE };
  let point = written();

  function written() {
    const texts = field("latitude") ? [field("latitude").value, field("longitude")?.value] : field("coordinates").value.split(",");
    const [latitude, longitude] = texts.map(Number);
    return latitude > 5 && latitude < 35 && longitude > 105 && longitude < 130 ? { latitude, longitude } : null;
  }

  function show() {
    const { latitude, longitude, span } = view;
    svg.setAttribute("viewBox", [longitude * SQUEEZE - span / 2, -latitude - span / 2, span, span].join(" "));
    marker.setAttribute("r", point ? span / 70 : 0);
    marker.setAttribute("cx", (point?.longitude ?? 0) * SQUEEZE);
    marker.setAttribute("cy", -(point?.latitude ?? 0));
  }

  function fill(input, value) {
    if (!input) return;
    const option = [...(input.options ?? [])].find((each) => value.test?.(each.value));
    input.value = option?.value ?? (typeof value === "string" ? value : "");
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function pick(latitude, longitude, place = "") {
    point = { latitude, longitude };
    // No more decimals than a click at this scale can mean.
    const [north, east] = [latitude, longitude].map((degrees) => degrees.toFixed(view.span > 2 ? 2 : view.span > 0.2 ? 3 : 4));
    fill(field("latitude"), north);
    fill(field("longitude"), east);
    if (!field("latitude") || field("coordinates")?.value) fill(field("coordinates"), `${north}, ${east}`);
    fill(field("latitudeHalf"), /^[N北]/);
    fill(field("longitudeHalf"), /^[E東]/);
    if (field("datum")) fill(field("datum"), field("datum").options ? /WGS/ : "WGS84");
    picker.querySelector("output").value = `${north}, ${east} ${place}`;
    show();
  }

  const outlines = await (await fetch(picker.dataset.outlines)).json();
  svg.replaceChildren(...outlines.features.map(outline), marker);
  picker.querySelector(".credit").textContent = outlines.attribution ?? "";
  svg.addEventListener("click", ({ clientX, clientY, target }) => {
    const at = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
    pick(-at.y, at.x / SQUEEZE, target === svg ? "" : target.textContent);
  });
  svg.addEventListener("keydown", (event) => {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    const [north, east] = ARROWS[event.key].map((steps) => (steps * view.span) / 50);
    const from = point ?? view;
    pick(from.latitude + north, from.longitude + east);
  });
  for (const button of picker.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => {
      view = { ...view, ...point, span: Math.min(30, Math.max(0.04, view.span * button.dataset.zoom)) };
      show();
    });
  }
  show();
}

for (const picker of document.querySelectorAll(".picker")) {
  picker.hidden = false;
  picker.addEventListener("toggle", () => draw(picker), { once: true });
}
