// A question on the ORSEC plan, without leaving the call.
import { get } from "../api.js";
import { h } from "../dom.js";
import { openDialog } from "./dialog.js";

export function askPlan() {
  const input = h("input", { autofocus: true, autocomplete: "off", maxlength: 200, placeholder: "Que fait le DSM ?" });
  const reply = h("div.stack.tight", { role: "status" });

  async function ask(question) {
    input.value = question;
    const { ok, body } = await get(`/plan/ask?q=${encodeURIComponent(question)}`);
    if (!ok) return reply.replaceChildren(h("p.notice.danger", body.detail));
    const suggestion = (title) => h("button.small", { type: "button", onclick: () => ask(title) }, title);
    reply.replaceChildren(h("p.plan-answer", body.text), h("div.row", body.nearest.map(suggestion)));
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
