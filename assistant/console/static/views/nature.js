// The nature with its path and confidence, and the two next best.
import { byId, command, fill, h } from "../dom.js";
import { keyOf } from "../keys.js";
import { percent } from "../wording.js";

const SURE_FROM = 0.5;

export function showNature(call) {
  const { nature, alternatives } = call.shown;
  const chosen = nature && call.standing.some((event) => event.nature === nature.code);
  fill(byId("nature"), nature ? described(nature, chosen) : h("p.muted", "Aucun incident reconnu pour l’instant."));
  fill(byId("alternatives"), alternatives.slice(0, 2).map(alternative));
}

function described({ code, path, confidence }, chosen) {
  const unsure = confidence < SURE_FROM;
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
  return command(
    "pickAlternative",
    index,
    { title: `${code} ${path.join(" › ")}` },
    keyOf("pickAlternative", String(index)),
    h("span", path.at(-1), " ", path.length > 1 && h("small", `· ${path.at(-2)}`)),
    h("small", percent(confidence)),
  );
}
