// The nature with its path and confidence, and the two next best.
import { byId, actionButton, fill, h } from "../dom.js";
import { keyOf } from "../keys.js";
import { percent } from "../wording.js";

const UNSURE_BELOW = 0.5;

export function showNature(call) {
  const { nature, alternatives } = call.shown;
  const chosen = nature && call.effectiveEvents.some((event) => event.nature === nature.code);
  fill(byId("nature"), nature ? natureDetails(nature, chosen) : h("p.muted", "Aucun incident reconnu pour l’instant."));
  fill(byId("alternatives"), alternatives.slice(0, 2).map(alternative));
}

function natureDetails({ code, path, confidence }, chosen) {
  const unsure = confidence < UNSURE_BELOW;
  return [
    h("strong", path.at(-1)),
    h(
      "span",
      { class: `badge ${unsure ? "warning" : "info"}`, title: "Confiance" },
      chosen ? "choisie" : `${unsure ? "incertain, " : ""}${percent(confidence)}`,
    ),
    h("p.path", h("code", code), " ", path.slice(0, -1).join(" › ")),
  ];
}

function alternative({ code, path, confidence }, index) {
  return actionButton(
    "pickAlternative",
    index,
    { title: `${code} ${path.join(" › ")}` },
    keyOf("pickAlternative", String(index)),
    h("span", path.at(-1), " ", path.length > 1 && h("small", `· ${path.at(-2)}`)),
    h("small", percent(confidence)),
  );
}
