// What is known of the call. A click corrects it.
import { byId, command, fill, h } from "../dom.js";
import { setup } from "../setup.js";
import { factLabel, factValue } from "../wording.js";

export const isVitalSign = ([name, { value }]) => setup.facts[name]?.vitalWhen === value;

export function showFacts({ shown }) {
  const facts = Object.entries(shown.facts).sort((a, b) => isVitalSign(b) - isVitalSign(a));
  fill(byId("facts"), facts.map(chip));
}

function chip(fact) {
  const [name, { value, evidence }] = fact;
  return h("li", command(
    "correctFact", name, { class: isVitalSign(fact) && "vital", title: `« ${evidence} » : cliquez pour corriger` },
    isVitalSign(fact) && h("i", { "role": "img", "aria-label": "signe vital" }, "!"),
    h("span", factLabel(name)), " ", h("b", factValue(name, value)),
  ));
}
