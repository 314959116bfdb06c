// Confirming a departure, copying its summary and closing the call.
import { proposalKey } from "./calls/call.js";
import { waitForAssessment } from "./calls/preview.js";
import { readOutbox } from "./calls/polling.js";
import { state } from "./calls/state.js";
import { OFFLINE_REASON } from "./calls/sync.js";
import { copyText } from "./clipboard.js";
import { pick } from "./dialogs/picker.js";
import { createTaskQueue } from "./task_queue.js";
import { engineList } from "./wording.js";

const LIGHTER_REASONS = [
  "Situation moins grave, vérifiée auprès de l’appelant",
  "Moyens déjà engagés sur un autre appel",
  "Moyens indisponibles",
  "Décision du chef de salle",
];
const NOTHING_YET = "Rien à confirmer : décrivez la situation, ou cherchez un code (F3).";
const NO_SERVER = "Pas de proposition sans le serveur : engagez dans le logiciel d’alerte.";
const TAKE_PROPOSAL = Symbol("take the proposal");

// F4 may follow F2 before the server has answered.
const inOrder = createTaskQueue();

/** Confirms the proposal on screen. If the last words change it, asks the call taker to check it first. */
export function confirm(call) {
  const seenKey = proposalKey(call.shown);
  call.submit();
  return inOrder(() => call.isClosed || confirmIfUnchanged(call, seenKey));
}

/** Closes the call, asking first if its departure is unconfirmed or its latest details are unsent. */
export function close(call) {
  call.submit();
  if (call.isBlank) return state.remove(call);
  return inOrder(() => call.isClosed || closeIfFinished(call));
}

async function confirmIfUnchanged(call, seenKey) {
  const upToDate = await waitForAssessment(call);
  if (!call.hasProposal) return state.say(upToDate ? NOTHING_YET : NO_SERVER, "warning");
  if (proposalKey(call.shown) !== seenKey)
    return state.say("La proposition vient de changer : vérifiez, puis F2.", "warning");
  if (call.isConfirmed && !call.hasNewDetails) return copy(call);

  const { lighter_than_proposed: lighter, proposed_departure: proposed } = call.shown;
  const confirmation = { type: "confirmation", ...(!upToDate && offlineFields(call)) };
  if (lighter) {
    const earlierReason = call.isConfirmed && call.events.findLast(({ reason }) => reason)?.reason;
    confirmation.reason = earlierReason || (await askReason(proposed));
    if (confirmation.reason === TAKE_PROPOSAL) return call.add({ type: "correction", departure: proposed.code });
    if (!confirmation.reason) return;
  }
  call.add(confirmation);
  // Not awaited: the browser may be asking for permission.
  copyText(call.shown.summary).then((copied) =>
    state.say(`Confirmé. ${copied ? "Résumé copié." : "Alt C copie le résumé."}`),
  );
}

/** The fields that tie an offline confirmation to the departure on screen, whatever the server proposes later. */
function offlineFields({ shown: { departure }, queue }) {
  if (queue.some(({ event }) => event.nature || event.departure || event.engines)) return { reason: OFFLINE_REASON };
  const engines = departure?.engines.map(({ code, count }) => ({ code, count }));
  return { departure: departure?.code ?? "NONE", engines, reason: OFFLINE_REASON };
}

/** Copies the call's summary to the clipboard. */
export async function copy(call) {
  if (!call.hasProposal) return state.say("Pas encore de résumé.", "warning");
  if (await copyText(call.shown.summary)) state.say("Résumé copié.");
  else state.say("Le navigateur refuse de copier : sélectionnez le résumé.", "danger");
}

async function closeIfFinished(call) {
  await waitForAssessment(call);
  const { departure, proposed_departure: proposed } = call.shown;
  if (call.hasNewDetails && call.outbox.length) await readOutbox(call);
  const unfinished = call.isConfirmed ? call.hasUnsentDetails : departure || proposed;
  if (unfinished && !(await askToCloseAnyway(call))) return;
  const nextCallText = call.draft;
  call.setDraft("");
  call.add({ type: "closing" });
  if (nextCallText) state.startWith(nextCallText);
  state.say(state.current.events.length ? "Appel clos. Vous revenez à un appel ouvert." : "Appel précédent clos.");
}

function askReason({ code, engines }) {
  const option = (reason) => ({ label: reason, value: reason });
  const proposal = { label: "Reprendre la proposition", value: TAKE_PROPOSAL };
  return pick({
    title: "Départ plus léger que la proposition",
    note: `La doctrine propose ${code} : ${engineList(engines)}.`,
    field: "Motif, à taper ou à choisir",
    options: (text) => (text ? [option(text)] : [proposal, ...LIGHTER_REASONS.map(option)]),
  });
}

function askToCloseAnyway(call) {
  return pick({
    title: call.isConfirmed ? "Les dernières informations ne sont pas transmises" : "Le départ n’est pas confirmé",
    options: () => [
      { label: "Revenir à l’appel", value: false },
      { label: "Clore quand même", value: true },
    ],
  });
}
