// A dialog with a list to choose from, by arrows and Enter, under an optional text field.
import { fill, h } from "../dom.js";
import { openDialog } from "./dialog.js";

/**
 * Opens the dialog, and resolves to the chosen value or to undefined.
 * `options(text)` gives, or promises, [{label, value, code?, detail?}]; an option without a value is only a remark.
 */
export function pick({ title, note, field, initial = "", options }) {
  return openDialog(title, (done) => {
    const list = h("ul.options", { "id": "options", "role": "listbox", "aria-label": title, "tabindex": 0 });
    const remark = h("p.muted", { role: "status" });
    const input =
      field &&
      h("input", {
        "role": "combobox",
        "aria-controls": list.id,
        "aria-expanded": "true",
        "autocomplete": "off",
        "maxlength": 20000,
        "value": initial,
        "oninput": () => (loading = load()),
      });
    const control = input || list;
    let [shown, active, loading] = [[], 0, load()];

    async function load() {
      const text = input ? input.value : "";
      const found = await options(text.trim());
      if (input && input.value !== text) return;
      shown = found.filter(({ value }) => value !== undefined);
      list.replaceChildren(...shown.map(row));
      list.hidden = !shown.length;
      fill(remark, found.find(({ value }) => value === undefined)?.label);
      activate(0);
    }

    function row({ code, label, detail, value }, index) {
      const attributes = { id: `option-${index}`, role: "option", onclick: () => done(value) };
      return h("li", attributes, code && h("code", code), h("span", label, detail && h("small", detail)));
    }

    function activate(index) {
      active = index;
      [...list.children].forEach((option, position) => option.setAttribute("aria-selected", position === active));
      list.children[active]?.scrollIntoView({ block: "nearest" });
      control.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
    }

    async function onkeydown(event) {
      const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
      if (step === undefined || event.isComposing) return;
      event.preventDefault();
      await loading;
      if (shown.length && step) activate((active + step + shown.length) % shown.length);
      else if (shown.length && !event.repeat) done(shown[active].value);
    }

    control.autofocus = true;
    if (input) input.setSelectionRange(initial.length, initial.length);
    return [
      note && h("p", note),
      h("div.stack.tight", { onkeydown }, input && h("label.field", field, input), list, remark),
    ];
  });
}
