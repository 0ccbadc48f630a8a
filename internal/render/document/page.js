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
  const groups = [...table.querySelectorAll("tbody:not(.summary)")].map((body) => ({
    body,
    rows: [...body.querySelectorAll("tr:not(.group)")],
  }));
  headers.forEach((header, column) => {
    header.addEventListener("click", () => {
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

// copyText falls back on a selection where the page may not use the clipboard.
async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const area = document.createElement("textarea");
    area.value = text;
    area.style.cssText = "position:fixed;top:0;opacity:0";
    document.body.append(area);
    area.select();
    const copied = document.execCommand("copy");
    area.remove();
    return copied;
  }
}

document.querySelectorAll(".scroll table").forEach(makeSortable);

for (const button of document.querySelectorAll("button[data-copy]")) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    button.textContent = (await copyText(button.dataset.copy)) ? "Copied" : "Not copied";
    setTimeout(() => (button.textContent = label), 1500);
  });
}

// Paper cannot scroll or unfold: shrink wide tables and open the manifest.
addEventListener("beforeprint", () => {
  document.querySelectorAll("details").forEach((details) => (details.open = true));
  for (const table of document.querySelectorAll("table")) {
    table.style.cssText = "display:table;width:min-content";
    table.style.cssText = `--print-zoom:${Math.min(0.85, PRINT_WIDTH / table.offsetWidth)}`;
  }
});
