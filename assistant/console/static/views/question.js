// The current question and its choices, each with its key.
import { byId, actionButton, fill, h } from "../dom.js";
import { keyOf } from "../keys.js";
import { setup } from "../setup.js";
import { noBreakSpaces } from "../wording.js";

export const hasNumberedChoices = (question) => ["yes_no", "choice"].includes(question?.kind);

export function showQuestion(call) {
  const { question } = call;
  if (!question) {
    const next = call.isConfirmed ? "F4 pour clore l’appel." : "F2 pour confirmer.";
    return fill(byId("question"), h("h2.muted", `Plus de question. ${next}`));
  }
  const picked = pickedValue(call);
  const choices = question.choices.map(({ value, label }, index) => {
    const numbered = hasNumberedChoices(question) || value !== null;
    const key = numbered ? h("kbd", index + 1) : keyOf("answer", "unknown");
    return actionButton("answer", index + 1, { class: value === picked && "picked" }, key, h("span", label));
  });
  fill(byId("question"), h("h2", noBreakSpaces(question.text)), h("div.choices", !call.isBlank && choices));
}

/** The answer that Enter would give, or that is on its way to the server. */
function pickedValue({ typedChoice, question, preview, queue }) {
  const queued = queue.findLast(({ event }) => event.question === question.id)?.event;
  const typedFacts = preview?.event.question === question.id ? preview.assessment.facts : {};
  return (typedChoice ?? queued ?? typedFacts[setup.questions[question.id]?.fact])?.value;
}
