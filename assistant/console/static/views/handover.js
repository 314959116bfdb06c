// What goes to the dispatch software: the summary, the CISU message, and the webhook's delivery state.
import { byId, fill, h } from "../dom.js";
import { timeOf } from "../wording.js";

export function showHandover(call) {
  const linkAttributes = { href: `/api/v1/calls/${call.id}/cisu`, target: "_blank" };
  fill(byId("summary"), call.hasProposal && call.shown.summary);
  fill(
    byId("handover"),
    call.stored.length > 0 && call.settled.assessment.nature && h("a", linkAttributes, "Message CISU"),
    call.outbox.length > 0 && deliveryBadge(call.outbox.at(-1)),
  );
}

function deliveryBadge({ state, attempts, delivered_at, last_error }) {
  if (state === "delivered") return h("span.badge.success", `✓ Transmis à ${timeOf(delivered_at)}`);
  if (state === "failed") return h("span.badge.danger", { title: last_error }, "Transmission abandonnée");
  if (!last_error) return h("span.badge.info", "Transmission en cours");
  return h(
    "span.badge.warning",
    { title: last_error },
    `Pas encore transmis (${attempts} essai${attempts > 1 ? "s" : ""})`,
  );
}
