// A search field that narrows a long list of codes, whatever the accents.

const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("’", "'");

for (const field of document.querySelectorAll("[data-narrows]")) {
  const list = document.getElementById(field.dataset.narrows);
  field.addEventListener("input", () => {
    const words = fold(field.value).split(/\s+/).filter(Boolean);
    for (const option of list.options) {
      const label = fold(`${option.parentElement.label ?? ""} ${option.text}`);
      option.hidden = !words.every((word) => label.includes(word));
    }
    for (const group of list.querySelectorAll("optgroup")) group.hidden = !group.querySelector("option:not([hidden])");
    // While searching, expand the list to show the matches without selecting one.
    list.size = words.length ? 6 : 0;
  });
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    list.value = list.querySelector("option:not([hidden])")?.value ?? list.value;
    clearSearch();
  });
  list.addEventListener("click", () => field.value && clearSearch());

  function clearSearch() {
    field.value = "";
    field.dispatchEvent(new Event("input"));
  }
}
