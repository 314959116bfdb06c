// The keyboard. No shortcut is a bare character, so everything can be typed in the text box. F8 and F9 are the voice's.
import { byId, h } from "./dom.js";

export const SHORTCUTS = [
  { keys: ["F2", "Ctrl+Entrée"], action: "confirm", does: "Confirmer le départ et copier le résumé" },
  { keys: ["F4"], action: "close", does: "Clore l’appel" },
  { keys: ["Alt+0"], action: "answer", argument: "unknown", does: "Répondre « Je ne sais pas »" },
  { keys: ["Alt+Z"], action: "undo", does: "Annuler la dernière saisie" },
  { keys: ["Alt+X"], action: "correct", does: "Corriger un fait ou une ligne" },
  { keys: ["Alt+A"], action: "pickAlternative", argument: "0", does: "Prendre la première autre nature" },
  { keys: ["Alt+B"], action: "pickAlternative", argument: "1", does: "Prendre la seconde" },
  { keys: ["F3"], action: "searchCode", does: "Chercher une nature ou un départ" },
  { keys: ["Alt+E"], action: "changeEngines", does: "Changer les engins" },
  { keys: ["Alt+R"], action: "showRule", does: "Voir la règle du départ" },
  { keys: ["Alt+I"], action: "tickInstruction", does: "Cocher la consigne suivante" },
  { keys: ["Alt+T"], action: "tickStep", does: "Cocher l’étape suivante de la fiche attentat" },
  { keys: ["Alt+M"], action: "metronome", does: "Son du métronome" },
  { keys: ["Alt+C"], action: "copy", does: "Copier le résumé" },
  { keys: ["Alt+L"], action: "link", does: "Lier à l’appel semblable" },
  { keys: ["Alt+N"], action: "newCall", does: "Nouvel appel" },
  { keys: ["Alt+↑"], action: "switchCall", argument: "-1", does: "Appel précédent" },
  { keys: ["Alt+↓"], action: "switchCall", argument: "1", does: "Appel suivant" },
  { keys: ["Alt+P"], action: "askPlan", does: "Interroger le plan ORSEC" },
  { keys: ["F1"], action: "help", does: "Cette aide" },
];

const NAMES = { Enter: "Entrée", ArrowUp: "↑", ArrowDown: "↓" };

export const keyCap = (key) => h("kbd", key.replace("+", "\u00a0"));

export function keyOf(action, argument) {
  return keyCap(SHORTCUTS.find((shortcut) => shortcut.action === action && shortcut.argument === argument).keys[0]);
}

/** `run(action, argument)` is called for each shortcut. */
export function listenToKeys(run) {
  const entry = byId("entry");
  for (const button of document.querySelectorAll("button[data-action]:not([data-argument])"))
    button.append(keyOf(button.dataset.action));

  document.addEventListener("keydown", (event) => {
    if (event.isComposing || event.metaKey || !event.key) return;
    const name = nameOf(event);
    const shortcut = shortcutFor(name, event.target === entry);
    const inDialog = document.querySelector("dialog[open]");
    if (shortcut) event.preventDefault();
    if (shortcut && !event.repeat && !inDialog) run(shortcut.action, shortcut.argument);
    else if (!inDialog && (name === "Escape" || isStrayCharacter(event))) entry.focus();
  });
}

function shortcutFor(name, inEntry) {
  if (name === "Entrée" && inEntry) return { action: "submit" };
  if (/^Alt\+[1-9]$/.test(name)) return { action: "answer", argument: name.at(-1) };
  return SHORTCUTS.find(({ keys }) => keys.includes(name));
}

function nameOf({ key, code, altKey, ctrlKey }) {
  // AZERTY needs Shift for its digits, so they go by position. The keypad is left to Windows, where Alt 144 types É.
  const digit = altKey && /^Digit(\d)$/.exec(code)?.[1];
  const name = code.startsWith("Numpad") && key !== "Enter" ? code : digit || (NAMES[key] ?? key);
  return `${ctrlKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${name.length === 1 ? name.toUpperCase() : name}`;
}

/** Typed while the focus was on a button, or nowhere: it was meant for the text box. */
function isStrayCharacter({ key, ctrlKey, altKey, target }) {
  return key.length === 1 && key !== " " && !ctrlKey && !altKey && !target.matches("input, textarea, select");
}
