// The dialog that explains the departure: its rule, engines and remarks.
import { state } from "../calls/state.js";
import { h } from "../dom.js";
import { engineName, noBreakSpaces } from "../wording.js";
import { openDialog } from "./dialog.js";

export function showRule({ shown }) {
  const departure = shown.departure ?? shown.proposed_departure;
  if (!departure) return state.say("Aucun départ n’est proposé.", "warning");
  const { code, label, reason, rule, engines, notes, to_confirm } = departure;
  return openDialog("Pourquoi ce départ", () => [
    h("h3", `${code} ${label}`),
    h("p.notice.info", noBreakSpaces(reason)),
    list(
      "Engins",
      engines.map((engine) => [h("b", engineName(engine)), engine.label && ` : ${engine.label}`]),
    ),
    list("Remarques", notes),
    list("* À valider par le service", to_confirm),
    h("small.muted", `Règle ${rule} · doctrine ${shown.doctrine_version} · modèle ${shown.model_version}`),
  ]);
}

function list(title, items) {
  return (
    items.length > 0 &&
    h(
      "div",
      h("h3.eyebrow", title),
      h(
        "ul",
        items.map((item) => h("li", item)),
      ),
    )
  );
}
