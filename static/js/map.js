// The map. Its tiles and its circles come from our own server.

const MERCATOR_LIMIT = 84;
const DOUBLE_CLICK_MILLISECONDS = 300;
const AREA = { color: "#1f5a96", weight: 2, fillOpacity: 0.16, smoothFactor: 0.2 };
const BACKDROP = { fillOpacity: 0.07, weight: 1.2 };
const CENTRE = { radius: 3.5, color: "#fff", weight: 1, fillColor: "#1f5a96", fillOpacity: 1 };
const FAR = { color: "#a8231c", fillColor: "#a8231c" };
const STATION = { radius: 1.3, stroke: false, fillColor: "#1c2733", fillOpacity: 0.55, interactive: false };
const MARKED = { radius: 6, color: "#fff", weight: 1.5, fillColor: "#b45309", fillOpacity: 1, interactive: false };
const FEW_STATIONS = 150;
const LAND = { color: "#2f7d46", weight: 1.2, fillOpacity: 0.12, interactive: false };

let box;
let map;
let projection;
let drawn;
let shownSource;
let keepsView = false;
let latest = 0;
let onMove;

// Mercator keeps circles round but cannot show a pole.
function useProjection(name) {
  if (name === projection) return;
  map?.remove();
  projection = name;
  map = L.map(box, {
    crs: name === "flat" ? L.CRS.EPSG4326 : L.CRS.EPSG3857,
    maxZoom: 24,
    zoomControl: false,
    attributionControl: false,
    scrollWheelZoom: false,
    fadeAnimation: false,
    zoomAnimation: false,
  }).setView([20, 0], 1);
  L.tileLayer(box.dataset.tiles.replace("mercator/0/0/0", `${name}/{z}/{x}/{y}`), { maxZoom: 24 }).addTo(map);
  L.control.zoom({ zoomInTitle: box.dataset.zoomIn, zoomOutTitle: box.dataset.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  drawn = L.featureGroup().addTo(map);
  // The wheel scrolls the page until the map has been clicked.
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  // A double click zooms, and must not move the station.
  let click;
  map.on("click dblclick", ({ type, latlng }) => {
    clearTimeout(click);
    if (type === "click") click = setTimeout(announce, DOUBLE_CLICK_MILLISECONDS, latlng.wrap());
  });
}

function announce({ lat, lng }) {
  if (Math.abs(lat) > 90) return;
  keepsView = box.classList.contains("sets-centre");
  box.dispatchEvent(new CustomEvent("map:click", { detail: { latitude: lat, longitude: lng } }));
}

// A preview has stored nothing to ask for, so its source names the element that holds its shapes.
const isInPage = (source) => source.startsWith("#");

async function load(url) {
  const number = ++latest;
  const data = await fetch(url).then((reply) => reply.json()).catch(() => null);
  return number === latest ? data : null;
}

async function show() {
  if (!box?.offsetWidth) return;
  const { source } = box.dataset;
  const wanted = isInPage(source) ? document.querySelector(source)?.dataset.drawing : source;
  if (!wanted || wanted === shownSource) return;
  shownSource = wanted;
  if (onMove) map?.off("moveend", onMove);
  const data = isInPage(source) ? JSON.parse(wanted) : await load(source);
  if (!data) return;
  const points = pointsOf(data);
  const earlier = projection;
  useProjection(points.some(([latitude]) => Math.abs(latitude) > MERCATOR_LIMIT) ? "flat" : "mercator");
  const middle = projection === "flat" ? (data.shapes[0]?.centre?.[1] ?? 0) : middleLongitude(points);
  map.invalidateSize(); // a page that is drawn afresh may give the map another height
  map.options.zoomSnap = data.isCloseUp ? 0.25 : 1;
  const bounds = draw(data, middle);
  const isPointOnly = bounds.isValid() && bounds.getNorth() === bounds.getSouth();
  if (keepsView && earlier === projection) draw(data, map.getCenter().lng);
  else if (projection === "flat") map.setView([0, middle], 0);
  else if (bounds.isValid()) map.fitBounds(bounds, { padding: [18, data.marked ? 36 : 18], maxZoom: isPointOnly ? 6 : 24 });
  keepsView = false;
  onMove = data.clusters?.length ? () => showDetail(data.zones) : undefined;
  if (onMove) map.on("moveend", onMove);
  box.dataset.shown = source;
}

// Many notices are shown as dots, and as their own circles once few enough are in view.
async function showDetail(zones) {
  const view = map.getBounds();
  const wrap = (longitude) => L.Util.wrapNum(longitude, [-180, 180], true);
  const isRound = view.getEast() - view.getWest() >= 360;
  const frame = [Math.max(view.getSouth(), -90), isRound ? -180 : wrap(view.getWest()), Math.min(view.getNorth(), 90), isRound ? 180 : wrap(view.getEast())];
  const address = new URL(shownSource, location.href);
  address.searchParams.set("frame", frame);
  const data = await load(address);
  if (data) draw({ ...data, zones }, map.getCenter().lng);
}

function pointsOf({ shapes, zones = [], clusters = [], home = [] }) {
  const areas = [...shapes, ...zones].flatMap((shape) => [...(shape.rings ?? []).flat(2), ...(shape.centre ? [shape.centre] : [])]);
  return [...areas, ...clusters, ...home.flat(2)];
}

// The middle of the shortest stretch of longitudes that holds all the points.
function middleLongitude(points) {
  const longitudes = [...new Set(points.map(([, longitude]) => Math.round(longitude + 720) % 360))].sort((a, b) => a - b);
  const gaps = longitudes.map((longitude, index) => (longitudes[index + 1] ?? longitudes[0] + 360) - longitude);
  const widest = gaps.indexOf(Math.max(...gaps));
  return widest < 0 ? 0 : L.Util.wrapNum(longitudes[widest] + gaps[widest] / 2 + 180, [-180, 180]);
}

const reachesPole = (rings) => rings.flat(2).some(([latitude]) => Math.abs(latitude) === 90);

// An area round a pole goes on at both sides of the map, so the cut edges get no line.
function seamless(rings, style) {
  const longitudes = rings.flat(2).map(([, longitude]) => longitude);
  const sides = [Math.min(...longitudes), Math.max(...longitudes)];
  const isCut = ([y1, x1], [y2, x2]) => (y1 === y2 && Math.abs(y1) === 90) || (x1 === x2 && sides.includes(x1));
  const lines = rings.flat().flatMap((ring) => ring.slice(1).map((point, index) => [ring[index], point]).filter((ends) => !isCut(...ends)));
  return [L.polygon(rings, { ...style, stroke: false }), L.polyline(lines, { ...style, interactive: false })];
}

const asText = (label) => Object.assign(document.createElement("span"), { textContent: label });

function draw({ shapes, zones = [], clusters = [], home = [], land = [], stations = [], marked = [], isCloseUp }, middle) {
  drawn.clearLayers();
  const turn = (longitude) => 360 * Math.round((middle - longitude) / 360);
  const moved = (rings, shift) => rings.map((polygon) => polygon.map((ring) => ring.map(([y, x]) => [y, x + shift])));
  // Many circles on one spot must not hide the map.
  const crowded = { fillOpacity: Math.min(AREA.fillOpacity, 0.6 / shapes.length), opacity: Math.min(1, (stations.length ? 0.6 : 0.15) + 10 / shapes.length) };
  for (const { centre, rings = [], radius, label, url, choice, isFar } of [...zones, ...shapes]) {
    const shift = turn((centre ?? rings[0]?.[0][0] ?? [0, 0])[1]);
    const at = centre && [centre[0], centre[1] + shift];
    const style = { ...AREA, ...(label && (centre ? crowded : BACKDROP)), ...(isFar && FAR), interactive: Boolean(label) };
    const layers = [
      ...(reachesPole(rings) ? [-360, 0, 360].flatMap((copy) => seamless(moved(rings, shift + copy), style)) : [rings.length && L.polygon(moved(rings, shift), style)]),
      radius && L.circle(at, { ...style, radius: radius * 1000, weight: 1 }),
      // Among stations, a dot at the centre would pass for one more.
      at && (isFar || !stations.length) && L.circleMarker(at, { ...CENTRE, ...(isFar && { fillColor: FAR.fillColor }), interactive: style.interactive }),
    ];
    for (const layer of layers.filter(Boolean)) {
      layer.addTo(drawn);
      if (label) layer.bindTooltip(asText(label), { sticky: true });
      if (url) layer.on("click", () => location.assign(url));
      if (choice) layer.on("click", () => box.dispatchEvent(new CustomEvent("map:choose", { detail: choice, bubbles: true })));
    }
  }
  const dot = stations.length > FEW_STATIONS ? STATION : { ...STATION, radius: 3, fillOpacity: 0.8 };
  for (const [latitude, longitude] of stations) L.circleMarker([latitude, longitude + turn(longitude)], dot).addTo(drawn);
  // The two labels point away from each other.
  const northFirst = [...marked].sort((one, other) => other.at[0] - one.at[0]);
  for (const [index, { at: [latitude, longitude], label }] of northFirst.entries()) {
    L.circleMarker([latitude, longitude + turn(longitude)], MARKED)
      .bindTooltip(asText(label), { permanent: true, direction: index ? "bottom" : "top", offset: [0, index ? 5 : -5], className: "map-label" })
      .addTo(drawn);
  }
  for (const [latitude, longitude, count] of clusters) {
    const at = [latitude, longitude + turn(longitude)];
    L.circleMarker(at, { ...CENTRE, radius: 2.5 + Math.log10(count) * 1.5, fillOpacity: 0.7 })
      .bindTooltip(String(count))
      .on("click", () => map.setView(at, map.getZoom() + 2))
      .addTo(drawn);
  }
  const bounds = home.length ? L.polygon(home).getBounds() : drawn.getBounds();
  if (land.length) {
    const parts = moved(land, turn(land[0][0][0][1]));
    L.polygon(parts, LAND).addTo(drawn).bringToBack();
    // The part with the longest outline, since a far islet would make the country small.
    if (!isCloseUp) bounds.extend(L.polygon(parts.reduce((one, other) => (other[0].length > one[0].length ? other : one))).getBounds());
  }
  return bounds;
}

const sizes = new ResizeObserver(() => {
  map?.invalidateSize();
  show();
});

// A page that is drawn afresh may have lost its map, or gained one.
function findBox() {
  const found = document.getElementById("map");
  if (found === box) return;
  map?.remove();
  map = projection = shownSource = undefined;
  box = found;
  sizes.disconnect();
  if (box) sizes.observe(box);
}

document.addEventListener("map:source", () => {
  findBox();
  show();
}, true);
findBox();
