// The transcript: what was said and decided, latest first, with the words behind the proposal highlighted.
import { byId, actionButton, fill, h, highlighted } from "../dom.js";
import { setup } from "../setup.js";
import { engineList, factLabel, factValue, timeOf, noBreakSpaces } from "../wording.js";

export function showTranscript(call) {
  const lines = call.effectiveEvents.map((event) => {
    const content = eventContent(
      event,
      call.shown.highlights.filter((span) => span.event === event.position),
    );
    const time = event.at ? h("time", { datetime: event.at }, timeOf(event.at)) : h("small.unsent", "à envoyer");
    return content && h(`li.${event.type}`, time, content);
  });
  fill(byId("transcript"), lines.reverse());
}

function eventContent(event, spans) {
  switch (event.type) {
    case "typed":
      return h("p", event.text);
    case "utterance":
      return actionButton(
        "correctLine",
        event.position,
        { title: "Corriger cette ligne" },
        event.speaker === "operator" && h("small", "Opérateur : "),
        highlighted(event.text, spans),
        event.corrected && h("small", " (corrigé)"),
      );
    case "answer": {
      const { text = event.question, fact } = setup.questions[event.question] ?? {};
      const said = factValue(fact, event.value);
      const answer = h("b", highlighted(said, said === event.value ? spans : []));
      const content = [h("small", noBreakSpaces(text)), " ", answer];
      return fact in setup.facts ? actionButton("correctFact", fact, { title: "Corriger" }, content) : h("p", content);
    }
    case "correction":
      return event.utterance == null && h("p", h("small", "Correction : "), h("b", correctionText(event)));
    case "confirmation":
      return h("p", h("b", "✓ Départ confirmé"), event.reason && h("small", ` ${event.reason}`));
    default:
      return null;
  }
}

function correctionText({ nature, departure, engines, fact, value }) {
  return [
    nature && `nature ${nature}`,
    departure && (departure === "NONE" ? "aucun départ" : `départ ${departure}`),
    engines && engineList(engines),
    fact && `${factLabel(fact)}, ${factValue(fact, value)}`,
  ]
    .filter(Boolean)
    .join(" ; ");
}
