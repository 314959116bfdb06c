// The multi-site alert, and the calls that are similar or linked to this one.
import { byId, actionButton, fill, h } from "../dom.js";
import { keyOf } from "../keys.js";
import { timeOf, noBreakSpaces } from "../wording.js";

export function showMultiSite({ multiSite }) {
  fill(
    byId("multi-site"),
    multiSite.map(({ text }) => h("p", h("strong", "Alerte multi-sites"), " ", noBreakSpaces(text))),
  );
}

export function showRelated({ related: { similar, linked } }) {
  const [first, ...others] = similar;
  fill(
    byId("related"),
    first &&
      notice(
        "info",
        `Probablement le même incident${others.length ? ` (${similar.length} appels)` : ""}`,
        actionButton("link", first.id, { class: "small" }, "Lier", keyOf("link")),
        first,
      ),
    linked.length > 0 &&
      notice(
        "success",
        linked.length > 1 ? `Lié à ${linked.length} autres appels` : "Lié à un autre appel",
        actionButton("unlink", null, { class: "small quiet" }, "Délier"),
        linked[0],
      ),
  );
}

function notice(tone, title, button, { started_at, taker, confirmed_at, departure, address, place, summary }) {
  const state = confirmed_at ? `départ confirmé à ${timeOf(confirmed_at)}` : "départ non confirmé";
  return h(
    `div.notice.${tone}`,
    h("header", h("strong", title), button),
    h("p", { title: summary }, departure && h("b", `${departure} `), place ?? address),
    h("small", `Pris à ${timeOf(started_at)} par ${taker}, ${state}`),
  );
}
