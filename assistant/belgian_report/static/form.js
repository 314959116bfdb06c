// The form works without this file. It adds the search in the tables, new rows, and a warning before losing changes.
import { addPicker } from "./picker.js";

const form = document.querySelector("form.report");

function addRowIfFull(group) {
  const rows = group.querySelectorAll(".code-row");
  const last = rows[rows.length - 1];
  if (!last.querySelector("[data-table]").value) return;
  const row = last.cloneNode(true);
  row.querySelector("[role=listbox]").remove();
  for (const input of row.querySelectorAll("input")) {
    input.id = input.name = input.name.replace(/\.\d+/, `.${rows.length}`);
    input.value = "";
  }
  last.after(row);
  addPicker(row.querySelector("[data-table]"));
}

function copyReported() {
  for (const reported of form.querySelectorAll("#reported input")) {
    const found = form.elements[reported.name.replace("reported", "found")];
    if (!found) continue;
    found.value = reported.value;
    found.dispatchEvent(new Event("change", { bubbles: true }));
  }
}

form.querySelectorAll("[data-table]").forEach(addPicker);

const copy = form.querySelector("[data-copy-reported]");
copy.hidden = false;
copy.addEventListener("click", copyReported);

for (const type of ["input", "change"]) form.addEventListener(type, () => form.toggleAttribute("data-unsaved", true));
form.addEventListener("change", ({ target }) => target.dataset.table && addRowIfFull(target.closest(".coded")));
form.addEventListener("submit", () => form.removeAttribute("data-unsaved"));
window.addEventListener("beforeunload", (event) => form.hasAttribute("data-unsaved") && event.preventDefault());
