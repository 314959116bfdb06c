// What was said and decided, latest first, with the words that led to the proposal.
import { byId, command, fill, h, marked } from "../dom.js";
import { setup } from "../setup.js";
import { engineList, factLabel, factValue, timeOf, unbroken } from "../wording.js";

export function showTranscript(call) {
  const lines = call.standing.map((event) => {
    const content = wording(
      event,
      call.shown.highlights.filter((span) => span.event === event.position),
    );
    const time = event.at ? h("time", { datetime: event.at }, timeOf(event.at)) : h("small.unsent", "à envoyer");
    return content && h(`li.${event.type}`, time, content);
  });
  fill(byId("transcript"), lines.reverse());
}

function wording(event, spans) {
  switch (event.type) {
    case "typed":
      return h("p", event.text);
    case "utterance":
      return command(
        "correctLine",
        event.position,
        { title: "Corriger cette ligne" },
        event.speaker === "operator" && h("small", "Opérateur : "),
        marked(event.text, spans),
        event.corrected && h("small", " (corrigé)"),
      );
    case "answer": {
      const { text = event.question, fact } = setup.questions[event.question] ?? {};
      const said = factValue(fact, event.value);
      const content = [h("small", unbroken(text)), " ", h("b", marked(said, said === event.value ? spans : []))];
      return fact in setup.facts ? command("correctFact", fact, { title: "Corriger" }, content) : h("p", content);
    }
    case "correction":
      return event.utterance == null && h("p", h("small", "Correction : "), h("b", corrected(event)));
    case "confirmation":
      return h("p", h("b", "✓ Départ confirmé"), event.reason && h("small", ` ${event.reason}`));
    default:
      return null;
  }
}

function corrected({ nature, departure, engines, fact, value }) {
  return [
    nature && `nature ${nature}`,
    departure && (departure === "NONE" ? "aucun départ" : `départ ${departure}`),
    engines && engineList(engines),
    fact && `${factLabel(fact)}, ${factValue(fact, value)}`,
  ]
    .filter(Boolean)
    .join(" ; ");
}
