// The text box. A copy of its text lies behind it, to carry the highlights and to give it its height.
import { byId, fill, highlighted } from "../dom.js";
import { hasNumberedChoices } from "./question.js";

const entry = byId("entry");

export function showTextBox(call) {
  if (entry.value !== call.draft) entry.value = call.draft;
  entry.placeholder = placeholder(call);
  // The last space keeps an empty last line from collapsing.
  fill(byId("entry-marks"), highlighted(`${call.draft} `, spans(call)));
}

function placeholder({ question, events }) {
  if (hasNumberedChoices(question)) return "Un numéro ou ses mots, puis Entrée";
  return question && events.length ? "Sa réponse, puis Entrée" : "Ce que dit l’appelant…";
}

/** The spans to highlight. The preview lags a few keys, so only those on unchanged text are kept. */
function spans({ draft, preview, events }) {
  if (preview?.count !== events.length || preview.event.type !== "utterance") return [];
  const indent = draft.length - draft.trimStart().length;
  const assessed = [...preview.event.text];
  return preview.assessment.highlights
    .filter(({ event, end }) => event === preview.count && draft.startsWith(assessed.slice(0, end).join(""), indent))
    .map(({ start, end }) => ({ start: start + indent, end: end + indent }));
}
