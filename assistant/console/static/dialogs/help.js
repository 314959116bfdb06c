// The dialog that lists the keyboard shortcuts.
import { h } from "../dom.js";
import { keyCap, SHORTCUTS } from "../keys.js";
import { openDialog } from "./dialog.js";

const ALL_KEYS = [
  { keys: ["Entrée"], description: "Ajouter le texte à l’appel, ou valider le numéro d’un choix" },
  { keys: ["Alt+1…9"], description: "Répondre d’une seule touche" },
  ...SHORTCUTS,
  { keys: ["F8", "F9"], description: "Dicter en maintenant la touche, ou en mains libres" },
];

export function help() {
  return openDialog("Le clavier", () => [
    h("p", "Un appel simple : son texte, ", keyCap("F2"), " pour confirmer, ", keyCap("F4"), " pour clore."),
    h(
      "dl.shortcuts",
      ALL_KEYS.map(({ keys, description }) => [h("dt", keys.map(keyCap)), h("dd", description)]),
    ),
    h("small.muted", "* signale une lecture de l’assistant, à valider par le service."),
  ]);
}
