// Finds the steps and columns whose names have every word that is typed.
"use strict";

const SHOWN = 60;
const form = document.querySelector(".search");
const found = document.getElementById("found");

// A model comes before a column, and a short name before a long one that contains it.
const entries = STEPS.flatMap(([step, schema, page, columns]) => [
  { name: step, text: step, schema, page, rank: step.length },
  ...columns.map((column) => ({
    name: column,
    text: `${step}.${column}`,
    schema,
    page: `${page}#column-${column}`,
    rank: 100 * column.length + (/^(raw\.|fct_|dim_)/.test(step) ? 0 : 1),
  })),
]).sort((a, b) => a.rank - b.rank);

function search(typed) {
  const words = typed.toLowerCase().split(/[\s.]+/).filter(Boolean);
  const matches = entries.filter(
    ({ name, text, schema }) =>
      words.every((word) => word === schema || text.includes(word)) &&
      words.some((word) => name.includes(word)),
  );
  const items = matches.slice(0, SHOWN).map(({ text, page }) => {
    const [item, link] = [document.createElement("li"), document.createElement("a")];
    item.append(Object.assign(link, { href: form.dataset.root + page, textContent: text }));
    return item;
  });
  found.hidden = words.length === 0;
  found.querySelector("ul").replaceChildren(...items);
  found.querySelector("h2").textContent =
    matches.length > SHOWN
      ? `The first ${SHOWN} of ${matches.length} matches`
      : `${matches.length || "No"} ${matches.length === 1 ? "match" : "matches"}`;
}

form.hidden = false;
form.addEventListener("input", (event) => search(event.target.value));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  found.querySelector("a")?.click();
});
