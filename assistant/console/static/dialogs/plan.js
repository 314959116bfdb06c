// The dialog that answers a question on the ORSEC plan, without leaving the call.
import { get } from "../api.js";
import { h } from "../dom.js";
import { noBreakSpaces } from "../wording.js";
import { openDialog } from "./dialog.js";

export function askPlan() {
  const input = h("input", { autofocus: true, autocomplete: "off", maxlength: 200, placeholder: "Que fait le DSM ?" });
  const reply = h("div.stack.tight", { role: "status" });

  async function ask(question) {
    input.value = question;
    const { ok, body } = await get(`/plan/ask?q=${encodeURIComponent(question)}`);
    if (!ok) return reply.replaceChildren(h("p.notice.danger", body.detail));
    const suggestion = (title) => h("button.small", { type: "button", onclick: () => ask(title) }, title);
    reply.replaceChildren(
      h("div.plan-answer", noBreakSpaces(body.text).split("\n").map(line)),
      h("div.row", body.nearest.map(suggestion)),
    );
    input.focus();
    input.select();
  }

  function onsubmit(event) {
    event.preventDefault();
    if (input.value.trim()) ask(input.value);
  }

  return openDialog("Plan ORSEC NOVI", () => [
    h("form.row.end", { onsubmit }, h("label.field", "Votre question", input), h("button.primary", "Demander")),
    reply,
  ]);
}

/** One line of a plain-text answer, as an element: the title, a "Label : …" line or a "- " item. */
function line(text, index) {
  if (index === 0) return h("h3", text);
  if (text.startsWith("- ")) return h("p.item", text.slice(2));
  const [label = ""] = /^.{1,24}?\u00a0:/.exec(text) ?? [];
  return h("p", h("b", label), text.slice(label.length));
}
