// The map that moves: counties from afar, then a grid, then points. The server does the counting.
const root = document.querySelector("[data-map]");
const settings = JSON.parse(root.dataset.map);
const { words } = settings;
const part = (selector) => root.querySelector(selector);
const viewer = part(".map-viewer");
const TAIWAN = [[21.8, 118.1], [26.45, 122.2]];
const GRID_ZOOM = 8.5;
const TOWNSHIP_ZOOM = 9.5;

const number = (count) => count.toLocaleString("en");
const records = (count) => (count === 1 ? words.one_record : words.records.replace("#", number(count)));
const corners = ([west, south, east, north]) => [[south, west], [north, east < west ? east + 360 : east]];
const tell = (text) => { part(".map-status").textContent = text; };

// Leaflet takes a string for HTML, so all words reach it as elements.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function load(address, signal) {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`${response.status} from ${address}`);
  return response.json();
}

function edges(bounds) {
  const within = (value, most) => Math.max(-most, Math.min(most, value)).toFixed(4);
  return [within(bounds.getWest(), 180), within(bounds.getSouth(), 90), within(bounds.getEast(), 180), within(bounds.getNorth(), 90)].join();
}

function filterBy(name, value) {
  const address = new URL(settings.page, location.href);
  for (const old of ["bbox", "near"]) address.searchParams.delete(old);
  address.searchParams.set(name, value);
  location.assign(address);
}

function listLink(box) {
  const address = new URL(settings.page, location.href);
  address.searchParams.delete("view");
  address.searchParams.set("bbox", box.join());
  return element("a", { href: address }, words.see_records);
}

function cellLayer(cell) {
  const className = cell.withheld ? "withheld" : cell.shade ? `cell shade-${cell.shade}` : "far";
  const said = [records(cell.count), ...(cell.withheld ? [words.withheld] : [])];
  return L.rectangle(corners(cell.bbox), { className, pane: cell.withheld ? "withheld" : "marks" })
    .bindPopup(() => element("div", {}, ...said.map((line) => element("p", {}, line)), listLink(cell.bbox)));
}

function pointLayer({ latitude, longitude, count, records: first }) {
  const links = () => first.map((record) => element("a", { href: record.url }, `${record.title} ${record.date}`));
  const rest = () => (count > first.length ? [listLink([longitude, latitude, longitude, latitude])] : []);
  return L.circleMarker([latitude, longitude], { className: "dot", pane: "marks", radius: 6 + 2 * Math.log10(count) })
    .bindPopup(() => element("div", {}, element("p", {}, records(count)), ...links(), ...rest()));
}

function showLegend(answer) {
  const range = ({ least, most }) => (most > least ? `${number(least)}–${number(most)}` : number(least));
  const entries = answer.legend.map((band) => [`shade-${band.shade}`, range(band)]);
  if (answer.cells.some((cell) => !cell.shade && !cell.withheld)) entries.push(["found", words.found]);
  if (answer.cells.some((cell) => cell.withheld)) entries.push(["withheld", words.withheld]);
  if (answer.points.length) entries.push(["dot", words.dot]);
  const item = ([style, text]) => element("li", {}, element("span", { className: `swatch ${style}` }), text);
  part(".map-legend").replaceChildren(...entries.map(item));
}

function addGround(map, outlines, overview) {
  const { tiles, attribution, max_zoom: maxNativeZoom } = settings.tiles;
  if (tiles) {
    viewer.classList.add("tiled");
    L.tileLayer(tiles, { maxNativeZoom, noWrap: true }).addTo(map);
    if (attribution) L.control.attribution({ prefix: element("span", {}, attribution).outerHTML }).addTo(map);
  } else {
    load(settings.outlines.land).then((land) => L.geoJSON(land, { className: "world", pane: "world", interactive: false }).addTo(map), () => {});
    // That coast is tens of kilometres out, and would swallow Kinmen and Matsu.
    map.on("moveend", () => { map.getPane("world").hidden = map.getZoom() >= 6.25 && map.getBounds().intersects(TAIWAN); });
  }
  const counted = new Map(overview.counties.map((county) => [county.key, county]));
  const layers = new Map();
  for (const feature of outlines.features) {
    const county = counted.get(feature.properties.key);
    const layer = L.geoJSON(feature, { className: `county shade-${county?.shade ?? 0}`, interactive: Boolean(county) }).addTo(map);
    layers.set(feature.properties.key, layer);
    if (!county) continue;
    layer.bindTooltip(element("span", {}, `${county.label} · ${records(county.count)}`), { sticky: true });
    layer.on("click", () => location.assign(county.url));
    // The table below has the same links for keyboards, in a useful order.
    layer.eachLayer((shape) => shape.getElement().setAttribute("tabindex", "-1"));
  }
  const names = L.layerGroup(settings.islands.map(({ name, centre }) =>
    L.tooltip(centre, { permanent: true, direction: "bottom", className: "name", offset: [0, 4] }).setContent(element("span", {}, name))));
  map.on("zoomend", () => (map.getZoom() >= 6 ? names.addTo(map) : names.remove()));
  for (const { centre } of settings.islands.filter((island) => !island.drawn)) {
    L.circle(centre, { radius: 1200, className: "county", interactive: false }).addTo(map);
  }
  return layers;
}

function addTownships(map) {
  let layer;
  map.on("zoomend", async () => {
    if (settings.tiles.tiles || (!layer && map.getZoom() < TOWNSHIP_ZOOM)) return;
    layer ??= load(settings.outlines.townships).then((all) => L.geoJSON(all, { className: "township", interactive: false }), () => L.layerGroup());
    const loaded = await layer;
    if (map.getZoom() >= TOWNSHIP_ZOOM) loaded.addTo(map);
    else loaded.remove();
  });
}

function followView(map, overview) {
  const marks = L.layerGroup().addTo(map);
  let asking, drawn;
  map.on("moveend", async () => {
    asking?.abort();
    const { signal } = (asking = new AbortController());
    let answer = overview;
    if (map.getZoom() >= GRID_ZOOM && overview.located) {
      const address = new URL(settings.api, location.href);
      address.searchParams.set("window", edges(map.getBounds()));
      try {
        answer = await load(address, signal);
      } catch {
        if (!signal.aborted) tell(words.failed);
        return;
      }
    }
    if (answer === drawn) return;
    drawn = answer;
    // Opening a popup may move the map, and must not close that popup.
    const open = marks.getLayers().find((layer) => layer.isPopupOpen())?.getPopup();
    const kept = open && L.popup({ autoPan: false }).setLatLng(open.getLatLng()).setContent(open.getContent());
    marks.clearLayers();
    for (const layer of [...answer.cells.map(cellLayer), ...answer.points.map(pointLayer)]) marks.addLayer(layer);
    if (kept && answer.level === viewer.dataset.level) kept.openOn(map);
    viewer.classList.toggle("close-up", answer !== overview);
    viewer.dataset.level = answer.level;
    showLegend(answer);
    if (!viewer.classList.contains("drawing")) tell(words[answer.level].replace("#", number(answer.located)));
  });
}

// A box is dragged, or set corner by corner: by two clicks, or by Enter at the map's centre.
function offerBox(map) {
  const button = part("[data-tool=draw]");
  const box = L.rectangle(TAIWAN, { className: "chosen", interactive: false, pane: "marks" });
  let isDrawing = false, first = null;
  const switchTo = (on) => {
    isDrawing = on;
    first = null;
    box.remove();
    button.setAttribute("aria-pressed", on);
    viewer.classList.toggle("drawing", on);
    map.dragging[on ? "disable" : "enable"]();
    tell(on ? words.first_corner : "");
    if (on) viewer.focus();
  };
  const stretch = (to) => first && box.setBounds([first, to]).addTo(map);
  const corner = (at) => {
    if (!first) {
      first = at;
      tell(words.second_corner);
    } else if (map.project(first).distanceTo(map.project(at)) > 8) {
      filterBy("bbox", edges(L.latLngBounds(first, at)));
    }
  };
  const pointed = (act) => (event) => isDrawing && !event.target.closest(".leaflet-control") && act(map.mouseEventToLatLng(event));
  button.addEventListener("click", () => switchTo(!isDrawing));
  viewer.addEventListener("pointerdown", pointed((at) => first || corner(at)));
  viewer.addEventListener("pointermove", pointed(stretch));
  viewer.addEventListener("pointerup", pointed(corner));
  map.on("move", () => stretch(map.getCenter()));
  viewer.addEventListener("keydown", (event) => {
    if (!isDrawing || event.target !== viewer) return;
    if (event.key === "Enter") corner(map.getCenter());
    if (event.key === "Escape") { switchTo(false); button.focus(); }
  });
  part("[data-tool=view]").addEventListener("click", () => filterBy("bbox", edges(map.getBounds())));
}

function offerNearMe() {
  part("[data-tool=near]").addEventListener("click", () => {
    tell(words.locating);
    // To about 100 m, since the address may be shared.
    const found = ({ coords }) => filterBy("near", [coords.latitude.toFixed(3), coords.longitude.toFixed(3), part("[data-tool=radius]").value].join());
    if (navigator.geolocation) navigator.geolocation.getCurrentPosition(found, () => tell(words.no_position), { timeout: 15000, maximumAge: 60000 });
    else tell(words.no_position);
  });
}

function offerJumps(map, far) {
  part(".map-jumps").addEventListener("click", ({ target: { dataset: { jump } } }) => {
    if (jump === "whole") map.fitBounds(TAIWAN);
    else if (jump === "everything") map.fitBounds([...TAIWAN, ...far], { padding: [20, 20] });
    else if (jump) map.setView(settings.islands[jump].centre, 10);
  });
}

function firstView(map, counties, overview, far) {
  const style = { className: "chosen", interactive: false, pane: "marks" };
  const chosen = [];
  for (const box of settings.boxes) {
    L.rectangle(corners(box), style).addTo(map);
    chosen.push(...corners(box));
  }
  const add = (bounds) => chosen.push(bounds.getSouthWest(), bounds.getNorthEast());
  for (const [latitude, longitude, km] of settings.circles) {
    L.circle([latitude, longitude], { ...style, radius: km * 1000 }).addTo(map);
    add(L.latLng(latitude, longitude).toBounds(km * 2000));
  }
  if (chosen.length) return chosen;
  for (const { key, level, centre } of settings.regions) {
    if (counties.has(key)) add(counties.get(key).getBounds());
    else if (centre && ["township", "island", "site", "park"].includes(level)) add(L.latLng(centre).toBounds(25000));
  }
  if (chosen.length) return chosen;
  return overview.counties.length ? TAIWAN : [...TAIWAN, ...far];
}

async function start() {
  const [outlines, overview] = await Promise.all([load(settings.outlines.counties), load(settings.api)]);
  for (const each of [viewer, part(".map-tools"), part(".map-jumps")]) each.hidden = false;
  part(".map-still").hidden = true;
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = L.map(viewer, { zoomControl: false, attributionControl: false, zoomSnap: 0.25, minZoom: 0, maxZoom: 17, zoomAnimation: !still });
  // Shapes need a view to be added to. No fit ends at this zoom, so the first one sets all going.
  map.setView([0, 0], 17);
  L.control.zoom({ zoomInTitle: words.zoom_in, zoomOutTitle: words.zoom_out }).addTo(map);
  for (const [pane, height] of [["world", 390], ["withheld", 410], ["marks", 420]]) map.createPane(pane).style.zIndex = height;
  map.on("popupopen", ({ popup }) => popup.getElement().querySelector(".leaflet-popup-close-button").setAttribute("aria-label", words.close));
  const counties = addGround(map, outlines, overview);
  const far = overview.cells.flatMap((cell) => corners(cell.bbox));
  addTownships(map);
  followView(map, overview);
  offerBox(map);
  offerNearMe();
  offerJumps(map, far);
  map.fitBounds(firstView(map, counties, overview, far), { padding: [8, 8], maxZoom: 14, animate: false });
}

// If anything fails to load, the drawn map stays.
start().catch((error) => console.warn(error));
