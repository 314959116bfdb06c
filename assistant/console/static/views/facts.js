// The known facts of the call, each a button that corrects it.
import { byId, actionButton, fill, h } from "../dom.js";
import { setup } from "../setup.js";
import { factLabel, factValue } from "../wording.js";

export const isVitalSign = ([name, { value }]) => setup.facts[name]?.vitalWhen === value;

export function showFacts({ shown }) {
  const facts = Object.entries(shown.facts)
    .filter(([name]) => name !== "address")
    .sort((a, b) => isVitalSign(b) - isVitalSign(a));
  fill(byId("facts"), facts.map(factItem));
}

function factItem(fact) {
  const [name, { value, evidence }] = fact;
  // "Feu" needs no "oui", but "Conscience" does.
  const labelIsEnough = value === true && setup.facts[name]?.vitalWhen !== false;
  return h(
    "li",
    actionButton(
      "correctFact",
      name,
      { class: isVitalSign(fact) && "vital", title: `« ${evidence} » : cliquez pour corriger` },
      isVitalSign(fact) && h("i", { "role": "img", "aria-label": "signe vital" }, "!"),
      labelIsEnough ? h("b", factLabel(name)) : [`${factLabel(name)}\u00a0: `, h("b", factValue(name, value))],
    ),
  );
}
