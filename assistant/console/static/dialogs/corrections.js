// The dialogs that correct a fact, or a line that was misheard or mistyped.
import { setup } from "../setup.js";
import { factLabel, factValue } from "../wording.js";
import { pick } from "./picker.js";

const UNKNOWN = { label: "Inconnu", value: null };

const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Asks which fact or line to correct. Typing also finds the facts that are not known yet. */
export async function correct(call) {
  const { facts } = call.shown;
  const fact = (name, detail) => ({ label: factLabel(name), detail, value: () => correctFact(call, name) });
  const known = Object.entries(facts).map(([name, { value }]) => fact(name, factValue(name, value)));
  const unknown = Object.keys(setup.facts)
    .filter((name) => !(name in facts))
    .map((name) => fact(name, "inconnu"));
  const lines = call.effectiveEvents
    .filter(({ type }) => type === "utterance")
    .reverse()
    .map(({ text, position }) => ({ label: `« ${text} »`, value: () => correctLine(call, position) }));
  const options = (text) =>
    [...known, ...(text ? unknown : []), ...lines].filter(({ label }) => fold(label).includes(fold(text)));
  const correctChosen = await pick({ title: "Corriger", field: "Un fait, ou les mots d’une ligne", options });
  await correctChosen?.();
}

export async function correctFact(call, name) {
  const current = call.shown.facts[name];
  const note = current && `D’après « ${current.evidence} » : ${factValue(name, current.value)}.`;
  const value = await pick({ title: factLabel(name), note, ...valuesOf(setup.facts[name], current?.value) });
  if (value === undefined) return;
  call.submit();
  call.add({ type: "correction", fact: name, value });
}

export async function correctLine(call, position) {
  const line = call.effectiveEvents.find((event) => event.position === Number(position));
  const options = (text) => (text ? [{ label: "Remplacer la ligne", value: text }] : []);
  const text = await pick({ title: "Corriger la ligne", field: "Ce qui a été dit", initial: line.text, options });
  if (text && text !== line.text) call.add({ type: "correction", utterance: line.position, text });
}

/** The picker's field and options for a fact's new value. */
function valuesOf({ kind, values }, current = "") {
  if (kind === "text" || kind === "number") {
    const read = (text) => (kind === "text" ? text : /^-?\d{1,5}$/.test(text) ? Number(text) : undefined);
    const typed = (text) => ({ label: read(text) === undefined ? "Tapez un nombre entier." : text, value: read(text) });
    return { field: "Valeur", initial: String(current), options: (text) => [text ? typed(text) : UNKNOWN] };
  }
  const choices =
    kind === "choice"
      ? values
      : [
          [true, "Oui"],
          [false, "Non"],
        ];
  const others = choices.filter(([value]) => value !== current).map(([value, label]) => ({ label, value }));
  return { options: () => [...others, UNKNOWN] };
}
