import { h } from "../dom.js";

const MEANING = "Lecture de l’assistant, à valider par le service";

/** The discreet mark on what is our reading of the doctrine and not a source's. */
export function toConfirmMark(applies) {
  return applies && h("span.to-confirm", { "role": "img", "title": MEANING, "aria-label": MEANING }, "*");
}
