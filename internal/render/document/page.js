"use strict";

const collator = new Intl.Collator("en", { numeric: true });
const PRINT_WIDTH = 660; // pixels between the margins of A4 or Letter

// sortKey gives a cell's number, else its text, else null for an empty cell.
function sortKey(cell) {
  const text = cell.textContent.trim();
  if (cell.dataset.value !== undefined) return Number(cell.dataset.value);
  if (text === "" || text === "\u2013") return null;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

// compareKeys puts numbers before words before nothing, in either direction.
function compareKeys(a, b, direction) {
  const kind = (key) => (key === null ? 2 : typeof key === "string" ? 1 : 0);
  if (kind(a) !== kind(b) || a === b) return kind(a) - kind(b);
  return direction * (typeof a === "string" ? collator.compare(a, b) : a - b);
}

// Each click on a header moves on: ascending, descending, the original order.
// Rows stay within their group, and summary rows stay put.
function makeSortable(table) {
  const headers = [...table.querySelectorAll('th[scope="col"]')];
  let groups; // in their original order
  headers.forEach((header, column) => {
    header.tabIndex = 0;
    header.addEventListener("keydown", (event) => event.key === "Enter" && header.click());
    header.addEventListener("click", () => {
      groups ??= [...table.querySelectorAll("tbody:not(.summary)")].map((body) => ({
        body,
        rows: [...body.querySelectorAll("tr:not(.group)")],
      }));
      const direction = { null: 1, ascending: -1, descending: 0 }[header.getAttribute("aria-sort")];
      headers.forEach((other) => other.removeAttribute("aria-sort"));
      if (direction) header.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      for (const { body, rows } of groups) {
        const keyed = rows.map((row) => ({ row, key: sortKey(row.cells[column]) }));
        if (direction) keyed.sort((a, b) => compareKeys(a.key, b.key, direction));
        keyed.forEach(({ row }) => body.append(row));
      }
    });
  });
}

// makeFilter shows the rows that pass every choice and have every word searched for.
function makeFilter(controls) {
  const selects = [...controls.querySelectorAll("select")];
  const search = controls.querySelector("input");
  const rows = [...controls.closest("figure").querySelectorAll("tbody tr")];
  const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase());
  const apply = () => {
    const chosen = selects.filter((select) => select.value !== "");
    const words = search.value.toLowerCase().split(/\s+/);
    rows.forEach((row, i) => {
      const passes = chosen.every((select) => row.cells[select.dataset.column].textContent === select.value);
      row.hidden = !passes || !words.every((word) => texts[i].includes(word));
    });
    controls.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows`;
  };
  controls.addEventListener("input", apply);
  addEventListener("pageshow", apply); // going back restores the choices
  for (const link of document.querySelectorAll("a[data-filter]")) {
    link.addEventListener("click", () => {
      const wanted = new URLSearchParams(link.dataset.filter);
      selects.forEach((select) => (select.value = wanted.get(select.name) ?? ""));
      search.value = "";
      apply();
    });
  }
  apply();
}

// forWord gives a table with its caption, notes and warnings, as HTML that needs no style sheet.
function forWord(figure) {
  const table = figure.querySelector("table").cloneNode(true);
  // A word processor may draw only the rules of cells.
  for (const cell of table.rows[0].cells) cell.style.borderTop = table.style.borderTop;
  for (const cell of table.rows[table.rows.length - 1].cells) cell.style.borderBottom = table.style.borderBottom;
  for (const cell of table.querySelectorAll("th, td")) cell.style.padding = "1pt 4pt";
  const paragraph = (source) => Object.assign(document.createElement("p"), { textContent: source.textContent.trim() });
  const below = [...figure.querySelectorAll(".note, .warning"), ...document.querySelectorAll(".banner")];
  const parts = [paragraph(figure.querySelector("figcaption")), table, ...below.map(paragraph)];
  return {
    "text/html": '<meta charset="utf-8">' + parts.map((part) => part.outerHTML).join(""),
    "text/plain": [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent + "\t".repeat(cell.colSpan - 1)).join("\t")).join("\n"),
  };
}

// copy puts contents on the clipboard by their types. Unlike navigator.clipboard, this works on any page.
function copy(contents, button) {
  const fill = (event) => {
    Object.entries(contents).forEach(([type, text]) => event.clipboardData.setData(type, text));
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  getSelection().selectAllChildren(button); // some browsers copy only if something is selected
  const copied = document.execCommand("copy");
  getSelection().removeAllRanges();
  document.removeEventListener("copy", fill);
  return copied;
}

// reveal opens the folds around the target of an address such as "#table-ranks".
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target?.scrollIntoView();
}

const folds = [...document.querySelectorAll("details")];

document.querySelectorAll(".scroll table").forEach(makeSortable);
document.querySelectorAll(".filters").forEach(makeFilter);
document.querySelectorAll(".tools, .filters, #unfold").forEach((control) => (control.hidden = false));

for (const button of document.querySelectorAll(".tools button")) {
  const label = button.textContent;
  button.addEventListener("click", () => {
    const contents = "word" in button.dataset ? forWord(button.closest("figure")) : { "text/plain": button.dataset.copy };
    button.textContent = copy(contents, button) ? "Copied" : "Not copied";
    setTimeout(() => (button.textContent = label), 1500);
  });
}

for (const link of document.querySelectorAll('a[href^="#"]')) link.addEventListener("click", () => reveal(link.hash));
addEventListener("hashchange", () => reveal(location.hash));
if (location.hash) reveal(location.hash);

document.getElementById("unfold")?.addEventListener("click", ({ target: button }) => {
  const open = button.textContent === "Open all";
  folds.forEach((fold) => (fold.open = open));
  button.textContent = open ? "Fold all" : "Open all";
});

// Paper cannot scroll or unfold: shrink wide tables, and open every fold until it is printed.
addEventListener("beforeprint", () => {
  const closed = folds.filter((fold) => !fold.open);
  closed.forEach((fold) => (fold.open = true));
  addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)), { once: true });
  const tables = [...document.querySelectorAll(":not(.screen) > table")];
  tables.forEach((table) => table.classList.add("measured"));
  const widths = tables.map((table) => table.offsetWidth);
  tables.forEach((table, i) => {
    table.classList.remove("measured");
    table.style.setProperty("--print-zoom", Math.min(0.85, PRINT_WIDTH / widths[i]));
  });
});
