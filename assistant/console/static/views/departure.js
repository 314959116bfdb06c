// The departure, always in sight, and its remarks.
import { byId, actionButton, fill, h } from "../dom.js";
import { engineList, engineName, referrals, noBreakSpaces } from "../wording.js";
import { toConfirmMark } from "./to_confirm_mark.js";

const section = byId("departure");
const confirmButton = section.querySelector('[data-action="confirm"]');

export function showDeparture(call) {
  const { departure, refer_to, facts } = call.shown;
  const status = !call.hasProposal ? "none" : call.isConfirmed ? "confirmed" : "proposed";
  section.dataset.state = status;
  fill(byId("departure-name"), h("b.code", departure?.code ?? "—"), h("div", caption(call), departureName(call)));
  fill(
    byId("engines"),
    departure?.engines.map((engine) => h("span.engine", { title: engine.label }, engineName(engine))),
    leftOut(call.shown).map((code) => h("s.left-out", { title: "Proposé par la doctrine, mais pas retenu" }, code)),
    !departure && refer_to.length > 0 && h("span.referral", `À transférer : ${referrals(refer_to)}`),
  );
  const missingAddress = status !== "none" && h("span.badge.warning", "Adresse à demander");
  fill(
    byId("address"),
    facts.address ? addressButton(facts.address.value, call.shown.location) : missingAddress,
    departure && refer_to.length > 0 && h("small", `Prévenir ${referrals(refer_to)}`),
  );

  const tone = call.isConfirmed && !call.hasNewDetails ? "success" : "primary";
  confirmButton.className = status === "none" ? "" : tone;
  fill(confirmButton.firstChild, call.hasNewDetails ? "Actualiser" : call.isConfirmed ? "✓ Confirmé" : "Confirmer");
  showRemarks(call.shown);
}

/** The names of the engines that the doctrine proposed and that are not sent. */
function leftOut({ departure, proposed_departure: proposed, lighter_than_proposed: lighter }) {
  const isSent = ({ code, count }) => departure?.engines.some((sent) => sent.code === code && sent.count >= count);
  return lighter ? proposed.engines.filter((engine) => !isSent(engine)).map(engineName) : [];
}

/** The line above the departure's name. It repeats the nature's code, which a narrow window may hide. */
function caption(call) {
  return h("p", h("small.eyebrow", statusLabel(call)), h("small.strip-only", call.shown.nature?.code));
}

function statusLabel(call) {
  const { proposed_departure, lighter_than_proposed } = call.shown;
  if (call.isConfirmed) return "Départ confirmé";
  if (call.agreed) return "À reconfirmer";
  if (!call.hasProposal) return "Départ";
  if (lighter_than_proposed) return "Départ allégé";
  return proposed_departure ? "Départ modifié" : "Départ proposé";
}

function departureName(call) {
  const { departure } = call.shown;
  if (!departure) return h("strong", call.hasProposal ? "Aucun engin" : "En attente des premiers mots");
  return h("strong", { title: departure.label }, departure.label, toConfirmMark(departure.to_confirm.length > 0));
}

function showRemarks({ departure, proposed_departure: proposed }) {
  fill(
    byId("remarks"),
    proposed && h("li", `La doctrine propose ${proposed.code} : ${engineList(proposed.engines)}.`),
    departure?.notes.map((note) => h("li", noBreakSpaces(note))),
  );
}

/** The address as the base has it, or else in the caller's words, with whether it was checked. */
function addressButton(words, location) {
  const isFound = location?.status === "found";
  const lacksNumber = isFound && location.number && location.precision === "street";
  const doubt = location?.status === "ambiguous" ? "à préciser" : isFound ? lacksNumber && "numéro non vérifié" : "non vérifiée";
  const mark = doubt ? h("span.badge.warning", doubt) : h("span.badge.success", "vérifiée");
  return h("span.place", actionButton("correctFact", "address", { title: "Corriger l’adresse" }, isFound ? location.label : words), mark);
}
