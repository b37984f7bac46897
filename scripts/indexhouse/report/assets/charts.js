// Draws a factsheet's level and drawdown. Each entry of the legend carries its own line's data.
"use strict";

const DAY = 864e5;
const MARGIN = { right: 8, top: 8, bottom: 22 };
// The chart's box on A4 or Letter, as in site.css.
const PRINTED = [480, 215];

const chart = document.getElementById("chart");
const readout = document.getElementById("readout");
const buttons = [...document.querySelectorAll("#ranges button")];
const lines = [...document.querySelectorAll("#legend [data-line]")].map((entry) => {
  const line = JSON.parse(entry.dataset.line);
  return { ...line, entry, times: line.dates.map(Date.parse) };
});
const main = lines.find((line) => line.entry.classList.contains("main"));
const whole = [Math.min(...lines.map((line) => line.times[0])), main.times.at(-1)];
// Room for the widest label, which has a digit more than the highest level, or a small one's decimals.
const highest = lines.flatMap((line) => line.levels).reduce((a, b) => Math.max(a, b));
const decimals = highest < 1 ? 3 - Math.floor(Math.log10(highest)) : 2;
const letters = highest < 1 ? decimals + 3 : Math.round(highest).toLocaleString("en-US").length + 1;
MARGIN.left = 8 + 7 * Math.max(6, letters);
let range = whole;
let cursor, toX, toTime;

const dateText = (time, parts) =>
  new Date(time).toLocaleDateString("en-GB", { timeZone: "UTC", ...parts }).replace("Sept", "Sep");
const numberText = (value, digits) =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
const scale = ([a, b], [c, d]) => (value) => c + (d - c) * (a === b ? 0.5 : (value - a) / (b - a));

function add(tag, attributes, text = "") {
  const element = document.createElementNS(chart.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return chart.appendChild(element);
}

function monthsBefore(time, months) {
  const day = new Date(time);
  const [year, month] = [day.getUTCFullYear(), day.getUTCMonth() - months];
  // Three months before 31 December is 30 September.
  return Math.min(Date.UTC(year, month, day.getUTCDate()), Date.UTC(year, month + 1, 0));
}

// Round values that enclose low and high, and the decimals that tell them apart.
function valueTicks(low, high, most) {
  const rough = (high - low || Math.abs(high) / 50 || 1) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => power * multiple >= rough);
  const last = Math.ceil(high / step);
  const first = Math.min(Math.floor(low / step), last - 1);
  const ticks = Array.from({ length: last - first + 1 }, (_, n) => (first + n) * step || 0);
  return [ticks, Math.max(0, -Math.floor(Math.log10(step) + 1e-9))];
}

// The first trading day of each year, or else of each month, or else every day.
function dateTicks(most) {
  const inRange = (day) => main.times[day] >= range[0] && main.times[day] <= range[1];
  const startsOf = (length) =>
    main.times.filter(
      (_, day) => day && inRange(day) && !main.dates[day].startsWith(main.dates[day - 1].slice(0, length)),
    );
  const [times, parts] = [
    [startsOf(4), { year: "numeric" }],
    [startsOf(7), { month: "short", year: "numeric" }],
  ].find(([starts]) => starts.length > 2) ?? [
    main.times.filter((_, day) => inRange(day)),
    { day: "numeric", month: "short" },
  ];
  const every = Math.ceil(times.length / most);
  return times.filter((_, n) => n % every === 0).map((time) => [time, dateText(time, parts)]);
}

function drawPanel(key, [top, bottom], right, { factor, unit, most }) {
  const drawn = lines
    .filter((line) => line[key])
    .map((line) => ({
      style: `${key} ${line.entry.className}`,
      points: line.times
        .map((time, day) => [time, factor * line[key][day]])
        .filter(([time]) => time >= range[0] && time <= range[1]),
    }));
  const values = drawn.flatMap(({ points }) => points.map(([, value]) => value));
  if (key === "drawdowns") values.push(0);
  const extreme = (pick) => values.reduce((a, b) => pick(a, b));
  const [ticks, digits] = valueTicks(extreme(Math.min), extreme(Math.max), most);
  const toY = scale([ticks[0], ticks.at(-1)], [bottom, top]);
  for (const tick of ticks) {
    add("line", { class: "grid", x1: MARGIN.left, x2: right, y1: toY(tick), y2: toY(tick) });
    const place = { x: MARGIN.left - 5, y: toY(tick) + 4, "text-anchor": "end" };
    add("text", place, numberText(tick, digits) + unit);
  }
  // The factsheet's own series lies on top.
  for (const { style, points } of drawn.sort((a, b) => a.style.includes("main") - b.style.includes("main"))) {
    const places = points.map(([time, value]) => [toX(time).toFixed(1), toY(value).toFixed(1)]);
    add("polyline", { class: style, points: places.join(" ") });
    if (style === "drawdowns main") {
      add("polygon", { class: style, points: [[places[0][0], top], ...places, [places.at(-1)[0], top]].join(" ") });
    }
    for (const [cx, cy] of places.length < 8 ? places : []) add("circle", { class: style, cx, cy, r: 3 });
  }
}

function draw([width, height] = [chart.clientWidth, chart.clientHeight]) {
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  chart.replaceChildren();
  [toX, toTime] = [scale(range, [MARGIN.left, right]), scale([MARGIN.left, right], range)];
  drawPanel("levels", [MARGIN.top, 0.7 * bottom], right, { factor: 1, unit: "", most: 6 });
  drawPanel("drawdowns", [0.77 * bottom, bottom], right, { factor: 100, unit: "%", most: 3 });
  for (const [time, text] of dateTicks(Math.floor(width / 85))) {
    add("text", { x: Math.min(toX(time), width - 3.2 * text.length), y: height - 5, "text-anchor": "middle" }, text);
  }
  add("rect", { class: "cursor", x: -9, y: MARGIN.top, width: 1, height: bottom - MARGIN.top });
  point(range[1], false);
}

// Gives the values of the last day up to this time in the legend.
function point(time, isMarked = true) {
  const clamped = Math.min(Math.max(time, main.times.find((each) => each >= range[0])), range[1]);
  cursor = main.times.findLastIndex((each) => each <= clamped);
  readout.textContent = dateText(main.times[cursor], { day: "numeric", month: "short", year: "numeric" });
  for (const { entry, times, levels, drawdowns } of lines) {
    const day = times.indexOf(main.times[cursor]);
    const fall = drawdowns?.[day] ? `, drawdown ${numberText(100 * drawdowns[day], 2)}%` : "";
    entry.querySelector("b").textContent = day < 0 ? "" : numberText(levels[day], decimals) + fall;
  }
  if (isMarked) mark(toX(main.times[cursor]), toX(main.times[cursor]));
}

function mark(from, to) {
  const band = chart.querySelector(".cursor");
  band.setAttribute("x", Math.min(from, to));
  band.setAttribute("width", Math.abs(to - from) || 1);
}

function zoom(to, pressed) {
  range = to;
  for (const button of buttons) button.setAttribute("aria-pressed", button === pressed);
  draw();
}

for (const button of buttons) {
  const months = Number(button.value);
  const from = months ? monthsBefore(whole[1], months) : whole[0];
  button.hidden = months ? from <= whole[0] : monthsBefore(whole[1], 3) <= whole[0];
  button.addEventListener("click", () => zoom([from, whole[1]], button));
}

const xOf = (event) => event.clientX - chart.getBoundingClientRect().left;
let dragged = null;
// A finger on the chart scrolls the page.
chart.addEventListener("pointerdown", (event) => {
  point(toTime(xOf(event)) + DAY / 2);
  if (event.pointerType !== "mouse" || event.button) return;
  dragged = xOf(event);
  chart.setPointerCapture(event.pointerId);
});
chart.addEventListener("pointermove", (event) =>
  dragged === null ? point(toTime(xOf(event)) + DAY / 2) : mark(dragged, xOf(event)),
);
chart.addEventListener("pointerup", (event) => {
  const ends = [dragged ?? xOf(event), xOf(event)].sort((a, b) => a - b);
  const [from, to] = [Math.max(toTime(ends[0]), range[0]), Math.min(toTime(ends[1]), range[1])];
  const days = main.times.filter((time) => time >= from && time <= to);
  dragged = null;
  if (ends[1] - ends[0] > 5 && days.length > 1) zoom([days[0], days.at(-1)]);
});
chart.addEventListener("dblclick", () => zoom(whole, buttons.at(-1)));
chart.addEventListener("keydown", (event) => {
  const days = { ArrowLeft: -1, ArrowRight: 1, PageUp: -21, PageDown: 21 }[event.key];
  if (!days) return;
  event.preventDefault();
  point(main.times[Math.min(Math.max(cursor + days, 0), main.times.length - 1)]);
});
addEventListener("beforeprint", () => draw(PRINTED));
addEventListener("afterprint", () => draw());
new ResizeObserver(() => draw()).observe(chart);
draw();
