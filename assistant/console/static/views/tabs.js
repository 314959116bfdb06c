// One tab for each open call.
import { byId, actionButton, fill, h } from "../dom.js";

let lastShown = null;

export function showTabs({ open, current }) {
  const tabs = byId("tabs");
  fill(
    tabs,
    open.map((call, index) => tab(call, index + 1, call === current)),
  );
  if (current !== lastShown)
    tabs.querySelector("[aria-current]").scrollIntoView({ block: "nearest", inline: "nearest" });
  lastShown = current;
}

function tab(call, number, isCurrent) {
  const { nature, departure, vital, attack, facts } = call.shown;
  const urgent = vital || attack === "suspected";
  const name = departure?.label ?? nature?.path.at(-1) ?? (call.isBlank ? "Nouvel appel" : "Appel en cours");
  const title = [name, facts.address?.value].filter(Boolean).join(", ");
  return actionButton(
    "selectCall",
    call.id,
    { "aria-current": isCurrent && "true", title },
    h("b", number),
    urgent && sign("danger", "!", "urgent"),
    call.isConfirmed && sign("success", "✓", "confirmé"),
    h("span", name),
  );
}

const sign = (tone, glyph, meaning) => h(`i.${tone}`, { "role": "img", "aria-label": meaning }, glyph);
