// Turns an input into a search in one of the report's tables: arrows move, Enter picks, Escape closes.

export function addPicker(input) {
  const list = Object.assign(document.createElement("ul"), { id: `${input.id}.options`, role: "listbox", hidden: true, tabIndex: -1 });
  list.ariaLabel = input.ariaLabel;
  input.after(list);
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);
  let active = -1;
  let searching = Promise.resolve();

  function setOpen(open) {
    list.hidden = !open;
    input.ariaExpanded = String(open);
    if (!open) activate(-1);
  }

  function activate(index) {
    active = index;
    [...list.children].forEach((option, position) => (option.ariaSelected = String(position === index)));
    const option = list.children[index];
    if (option) input.setAttribute("aria-activedescendant", option.id);
    else input.removeAttribute("aria-activedescendant");
    option?.scrollIntoView({ block: "nearest" });
  }

  function pick(option) {
    input.value = option.textContent;
    input.removeAttribute("aria-invalid");
    setOpen(false);
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }

  async function search() {
    const query = input.value;
    // Without the server a code can still be typed, and is checked on saving.
    const codes = await fetch(`/api/v1/belgium/${input.dataset.table}?${new URLSearchParams({ q: query })}`)
      .then((response) => (response.ok ? response.json() : []))
      .catch(() => []);
    if (query !== input.value || document.activeElement !== input) return;
    list.replaceChildren(
      ...codes.map(({ code, label }) =>
        Object.assign(document.createElement("li"), { id: `${list.id}.${code}`, role: "option", textContent: `${code} — ${label}` }),
      ),
    );
    setOpen(codes.length > 0);
    activate(query ? 0 : -1);
  }

  for (const type of ["input", "click"]) input.addEventListener(type, () => (searching = search()));
  input.addEventListener("blur", () => setOpen(false));
  input.addEventListener("keydown", async (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") setOpen(false);
    if (!step && event.key !== "Enter") return;
    event.preventDefault();
    // A quick typist presses Enter before the results are in.
    await searching;
    if (step && list.hidden) searching = search();
    else if (step) activate(Math.max(0, Math.min(active + step, list.children.length - 1)));
    else if (list.children[active]) pick(list.children[active]);
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus in the input
  list.addEventListener("click", ({ target }) => target.role === "option" && pick(target));
}
