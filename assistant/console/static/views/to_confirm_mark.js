import { h } from "../dom.js";

const MEANING = "Lecture de l’assistant, à valider par le service";

/** The asterisk on a rule that is our own reading of the doctrine, for the service to confirm. */
export function toConfirmMark(applies) {
  return applies && h("span.to-confirm", { "role": "img", "title": MEANING, "aria-label": MEANING }, "*");
}
