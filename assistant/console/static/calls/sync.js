// Sends each call's events to the server, in order. An event leaves the queue only once saved or refused.
import { get, post } from "../api.js";
import { createTaskQueue } from "../task_queue.js";
import { state } from "./state.js";

export const OFFLINE_REASON = "Confirmé hors connexion, sur la dernière proposition affichée";
const RETRY_MS = 1500;
const MAX_AGE_MS = 7 * 24 * 3600 * 1000;

let sending = false;
// One request at a time, or a slow answer could overwrite a newer one.
const inOrder = createTaskQueue();

/** Sends the queued events of every call, retrying until none is left. */
export async function sendQueuedEvents() {
  if (sending) return;
  sending = true;
  const callToSend = () => state.calls.find((call) => call.queue.length);
  while (callToSend()) {
    const trouble = await inOrder(() => callToSend() && sendNext(callToSend()));
    if (!trouble) continue;
    state.report("sync", trouble);
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  sending = false;
  if (!state.troubles.sync) return;
  for (const source of ["sync", "polling"]) state.report(source, null);
  if (state.message?.tone !== "danger") state.say("Tout est de nouveau enregistré.");
}

/** Reloads the call from the server, after the voice or another tab has added to it. */
export const refresh = (call) => inOrder(() => reload(call));

/** Starts the call on the server now, rather than with its first event. */
export async function register(call) {
  const answer = call.onServer ? { ok: true } : await post("/calls", { id: call.id, age_ms: ageOf(call.firstWordAt) });
  call.onServer = answer.ok;
  call.changed();
  return answer;
}

async function sendNext(call) {
  const { event, at } = call.queue[0];
  let answer = call.onServer ? null : await register(call);
  if (call.onServer) answer = await post(`/calls/${call.id}/events`, { ...event, age_ms: ageOf(at) });
  if (answer.trouble) return answer.trouble;

  if (answer.status === 404 && call.onServer) call.onServer = false;
  else if (!answer.ok) return handleRefusal(call, event, answer.body.detail);
  else if (answer.body.position !== call.stored.length) return reload(call);
  else {
    const { event: understood, position, at: storedAt, saved, ...assessment } = answer.body;
    call.stored.push({ ...understood, position, at: storedAt, client_id: event.client_id });
    dequeue(call, event);
    call.settle(assessment, call.stored.length);
    if (event.reason === OFFLINE_REASON && assessment.lighter_than_proposed) {
      cancelClosing(call);
      state.say("Un appel confirmé hors connexion demande plus de moyens : vérifiez-le.", "danger");
    }
  }
  call.changed();
}

async function reload(call) {
  const { ok, status, body, trouble } = await get(`/calls/${call.id}`);
  if (ok) call.updateFromServer(body);
  if (ok && !call.agreed) await restoreConfirmation(call);
  if (status === 404) Object.assign(call, { onServer: false, stored: [] });
  if (status === 404 && call.isBlank) state.remove(call);
  // Closed from elsewhere while something was being typed here.
  else if (call.stored.at(-1)?.type === "closing") moveWordsToNewCall(call);
  call.changed();
  return trouble;
}

/** Restores a confirmation that was made on another computer. */
async function restoreConfirmation(call) {
  const count = call.stored.findLastIndex(({ type }) => type === "confirmation") + 1;
  const answer = count > 0 && (await post("/preview", { events: call.stored.slice(0, count) }));
  if (answer.ok) call.markConfirmed(answer.body);
}

/** Drops a refused event and tells the call taker. Its words go back to the text box. */
async function handleRefusal(call, event, detail) {
  dequeue(call, event);
  if (event.type === "typed") call.draft = `${event.text} ${call.draft}`.trim();
  if (event.type === "confirmation") {
    Object.assign(call, { confirmedAt: null, agreed: null });
    cancelClosing(call);
  }
  state.say(`Refusé : ${detail}`, "danger");
  await reload(call);
}

/** Removes a call that was closed elsewhere, and moves its unsent words to a new call. */
function moveWordsToNewCall(closed) {
  const words = [...closed.queue.map(({ event }) => event.text), closed.draft].filter(Boolean).join(" ");
  state.remove(closed);
  if (!words) return;
  state.startWith(words);
  state.say("L’appel a été clos ailleurs : votre saisie est reprise dans un nouvel appel.", "warning");
}

function cancelClosing(call) {
  call.queue = call.queue.filter(({ event }) => event.type !== "closing");
}

function dequeue(call, { client_id }) {
  call.queue = call.queue.filter(({ event }) => event.client_id !== client_id);
}

const ageOf = (moment) => Math.min(Math.max(0, Math.round(Date.now() - (moment ?? Date.now()))), MAX_AGE_MS);
