// Keyboard shortcuts. None is a bare character, so anything can be typed. F8 and F9 belong to voice/voice.js.
import { byId, h } from "./dom.js";

export const SHORTCUTS = [
  { keys: ["F2", "Ctrl+Entrée"], action: "confirm", description: "Confirmer le départ et copier le résumé" },
  { keys: ["F4"], action: "close", description: "Clore l’appel" },
  { keys: ["Alt+0"], action: "answer", argument: "unknown", description: "Répondre « Je ne sais pas »" },
  { keys: ["Alt+Z"], action: "undo", description: "Annuler la dernière saisie" },
  { keys: ["Alt+X"], action: "correct", description: "Corriger un fait ou une ligne" },
  { keys: ["Alt+A"], action: "pickAlternative", argument: "0", description: "Prendre la première autre nature" },
  { keys: ["Alt+B"], action: "pickAlternative", argument: "1", description: "Prendre la seconde" },
  { keys: ["F3"], action: "searchCode", description: "Chercher une nature ou un départ" },
  { keys: ["Alt+E"], action: "changeEngines", description: "Changer les engins" },
  { keys: ["Alt+R"], action: "showRule", description: "Voir la règle du départ" },
  { keys: ["Alt+I"], action: "tickInstruction", description: "Cocher la consigne suivante" },
  { keys: ["Alt+T"], action: "tickStep", description: "Cocher l’étape suivante de la fiche attentat" },
  { keys: ["Alt+M"], action: "metronome", description: "Son du métronome" },
  { keys: ["Alt+C"], action: "copy", description: "Copier le résumé" },
  { keys: ["Alt+L"], action: "link", description: "Lier à l’appel semblable" },
  { keys: ["Alt+N"], action: "newCall", description: "Nouvel appel" },
  { keys: ["Alt+↑"], action: "switchCall", argument: "-1", description: "Appel précédent" },
  { keys: ["Alt+↓"], action: "switchCall", argument: "1", description: "Appel suivant" },
  { keys: ["Alt+P"], action: "askPlan", description: "Interroger le plan ORSEC" },
  { keys: ["F1"], action: "help", description: "Cette aide" },
];

const KEY_NAMES = { Enter: "Entrée", ArrowUp: "↑", ArrowDown: "↓" };

/** A key's name as a <kbd> element. */
export const keyCap = (key) => h("kbd", key.replace("+", "\u00a0"));

/** The <kbd> element of an action's first shortcut. */
export function keyOf(action, argument) {
  return keyCap(SHORTCUTS.find((shortcut) => shortcut.action === action && shortcut.argument === argument).keys[0]);
}

/** Calls `run(action, argument)` on each shortcut, and labels the page's buttons with their keys. */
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

/** A key press as SHORTCUTS writes it, such as "Alt+Z". */
function nameOf({ key, code, altKey, ctrlKey }) {
  // Digits are read by position, as AZERTY needs Shift for them. Not on the keypad: on Windows, Alt 144 types É.
  const digit = altKey && /^Digit(\d)$/.exec(code)?.[1];
  const name = code.startsWith("Numpad") && key !== "Enter" ? code : digit || (KEY_NAMES[key] ?? key);
  return `${ctrlKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${name.length === 1 ? name.toUpperCase() : name}`;
}

/** Whether a character was typed outside any field, and so was meant for the text box. */
function isStrayCharacter({ key, ctrlKey, altKey, target }) {
  return key.length === 1 && key !== " " && !ctrlKey && !altKey && !target.matches("input, textarea, select");
}
