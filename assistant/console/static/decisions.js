// Confirming and closing. Nothing is confirmed that the call taker has not seen.
import { OFFLINE_REASON } from "./calls/delivery.js";
import { desk } from "./calls/desk.js";
import { gist } from "./calls/gist.js";
import { caughtUp } from "./calls/preview.js";
import { copyText } from "./clipboard.js";
import { pick } from "./dialogs/picker.js";
import { oneAtATime } from "./turns.js";
import { engineList } from "./wording.js";

const REASONS = [
  "Situation moins grave, vérifiée auprès de l’appelant",
  "Moyens déjà engagés sur un autre appel",
  "Moyens indisponibles",
  "Décision du chef de salle",
];
const NOTHING_YET = "Rien à confirmer : décrivez la situation, ou cherchez un code (F3).";
const NO_SERVER = "Pas de proposition sans le serveur : engagez dans le logiciel d’alerte.";
const TAKE_PROPOSAL = Symbol("take the proposal");

// F4 may follow F2 before the server has answered.
const inTurn = oneAtATime();

export function confirm(call) {
  const seen = gist(call.shown);
  call.submit();
  return inTurn(() => call.isClosed || confirmIfUnchanged(call, seen));
}

export function close(call) {
  call.submit();
  if (call.isBlank) return desk.remove(call);
  return inTurn(() => call.isClosed || closeIfFinished(call));
}

async function confirmIfUnchanged(call, seen) {
  const upToDate = await caughtUp(call);
  if (!call.hasProposal) return desk.say(upToDate ? NOTHING_YET : NO_SERVER, "warning");
  if (gist(call.shown) !== seen) return desk.say("La proposition vient de changer : vérifiez, puis F2.", "warning");
  if (call.isConfirmed && !call.hasNews) return copy(call);

  const { lighter_than_proposed: lighter, proposed_departure: proposed } = call.shown;
  const confirmation = { type: "confirmation", ...(!upToDate && asSeen(call)) };
  if (lighter) {
    const given = call.isConfirmed && call.events.findLast(({ reason }) => reason)?.reason;
    confirmation.reason = given || (await askReason(proposed));
    if (confirmation.reason === TAKE_PROPOSAL) return call.add({ type: "correction", departure: proposed.code });
    if (!confirmation.reason) return;
  }
  call.add(confirmation);
  // Not awaited: the browser may be asking for permission.
  copyText(call.shown.summary).then((copied) =>
    desk.say(`Confirmé. ${copied ? "Résumé copié." : "Alt C copie le résumé."}`),
  );
}

/** The server has yet to read the last words, and might then propose something else than what is on screen. */
function asSeen({ shown: { departure }, queue }) {
  if (queue.some(({ event }) => event.nature || event.departure || event.engines)) return { reason: OFFLINE_REASON };
  const engines = departure?.engines.map(({ code, count }) => ({ code, count }));
  return { departure: departure?.code ?? "NONE", engines, reason: OFFLINE_REASON };
}

export async function copy(call) {
  if (!call.hasProposal) return desk.say("Pas encore de résumé.", "warning");
  if (await copyText(call.shown.summary)) desk.say("Résumé copié.");
  else desk.say("Le navigateur refuse de copier : sélectionnez le résumé.", "danger");
}

async function closeIfFinished(call) {
  await caughtUp(call);
  const { departure, proposed_departure: proposed } = call.shown;
  const unfinished = call.isConfirmed ? call.hasNews && call.outbox.length : departure || proposed;
  if (unfinished && !(await reallyClose(call))) return;
  const nextCallsWords = call.draft;
  call.type("");
  call.add({ type: "closing" });
  if (nextCallsWords) desk.startWith(nextCallsWords);
  desk.say(desk.current.events.length ? "Appel clos. Vous revenez à un appel ouvert." : "Appel précédent clos.");
}

function askReason({ code, engines }) {
  const option = (reason) => ({ label: reason, value: reason });
  const proposal = { label: "Reprendre la proposition", value: TAKE_PROPOSAL };
  return pick({
    title: "Départ plus léger que la proposition",
    note: `La doctrine propose ${code} : ${engineList(engines)}.`,
    field: "Motif, à taper ou à choisir",
    options: (text) => (text ? [option(text)] : [proposal, ...REASONS.map(option)]),
  });
}

function reallyClose(call) {
  return pick({
    title: call.isConfirmed ? "Les dernières informations ne sont pas transmises" : "Le départ n’est pas confirmé",
    options: () => [
      { label: "Revenir à l’appel", value: false },
      { label: "Clore quand même", value: true },
    ],
  });
}
