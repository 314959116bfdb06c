// What is known of the call. A click corrects it.
import { byId, command, fill, h } from "../dom.js";
import { setup } from "../setup.js";
import { factLabel, factValue } from "../wording.js";

export const isVitalSign = ([name, { value }]) => setup.facts[name]?.vitalWhen === value;

export function showFacts({ shown }) {
  const facts = Object.entries(shown.facts)
    .filter(([name]) => name !== "address")
    .sort((a, b) => isVitalSign(b) - isVitalSign(a));
  fill(byId("facts"), facts.map(chip));
}

function chip(fact) {
  const [name, { value, evidence }] = fact;
  // "Feu" needs no "oui", but "Conscience" does.
  const speaksForItself = value === true && setup.facts[name]?.vitalWhen !== false;
  return h(
    "li",
    command(
      "correctFact",
      name,
      { class: isVitalSign(fact) && "vital", title: `« ${evidence} » : cliquez pour corriger` },
      isVitalSign(fact) && h("i", { "role": "img", "aria-label": "signe vital" }, "!"),
      speaksForItself ? h("b", factLabel(name)) : [`${factLabel(name)}\u00a0: `, h("b", factValue(name, value))],
    ),
  );
}
