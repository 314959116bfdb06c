// The dialog that changes a departure's engines: a count for each, and a field to add another.
import { waitForAssessment } from "../calls/preview.js";
import { state } from "../calls/state.js";
import { h } from "../dom.js";
import { setup } from "../setup.js";
import { openDialog } from "./dialog.js";

export async function changeEngines(call) {
  call.submit();
  if (!call.isSettled) await waitForAssessment(call);
  const departure = call.shown.departure ?? call.shown.proposed_departure;
  if (!departure) return state.say("Choisissez d’abord un départ (F3).", "warning");
  const engines = await openDialog("Engins", (done) => form(departure.engines, done));
  if (!engines) return;
  if (!engines.length) call.add({ type: "correction", departure: "NONE" });
  else call.add({ type: "correction", engines, ...(!call.shown.departure && { departure: departure.code }) });
}

function form(engines, done) {
  // An engine's alternatives are offered at zero.
  const codes = new Set(engines.flatMap(({ code, alternatives }) => [code, ...alternatives]));
  const countOf = (code) => engines.find((engine) => engine.code === code)?.count ?? 0;
  const rows = h("div.engine-rows");
  rows.append(...[...codes].map((code) => row(code, countOf(code))));
  const extra = h("input", { list: "engine-codes", autocomplete: "off", oninput: () => extra.setCustomValidity("") });
  const inputs = () => [...rows.querySelectorAll("input")];
  inputs()[0]?.setAttribute("autofocus", "");

  function addExtra() {
    const code = Object.keys(setup.engines).find((known) => known.toLowerCase() === extra.value.trim().toLowerCase());
    extra.setCustomValidity(code ? "" : "Cet engin n’est pas dans la doctrine.");
    if (!extra.reportValidity()) return;
    const existing = inputs().find(({ name }) => name === code);
    if (existing) existing.stepUp();
    else rows.append(row(code, 1));
    extra.value = "";
  }

  function onsubmit(event) {
    event.preventDefault();
    if (extra.value.trim()) return addExtra();
    done(
      inputs()
        .map(({ name, value }) => ({ code: name, count: Number(value) }))
        .filter(({ count }) => count > 0),
    );
  }

  return h(
    "form.stack",
    { onsubmit },
    rows,
    h("label.field", "Ajouter un engin", extra),
    h(
      "datalist",
      { id: "engine-codes" },
      Object.entries(setup.engines).map(([value, label]) => h("option", { value }, label)),
    ),
    h(
      "div.row.spread",
      h("small.muted", "↑ ↓ : le nombre. Tab : l’engin suivant."),
      h("button.primary", "Valider", h("kbd", "Entrée")),
    ),
  );
}

function row(code, count) {
  const input = h("input", {
    type: "number",
    name: code,
    value: count,
    min: 0,
    max: 99,
    onfocus: () => input.select(),
  });
  return h("label", input, h("b", code), h("small.muted", setup.engines[code]));
}
