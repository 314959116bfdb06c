// Gets each call's events to the server, in order. An event leaves the queue only once it is on disk, or refused.
import { get, post } from "../api.js";
import { oneAtATime } from "../turns.js";
import { desk } from "./desk.js";

export const OFFLINE_REASON = "Confirmé hors connexion, sur la dernière proposition affichée";
const RETRY_MS = 1500;
const LONGEST_AGE_MS = 7 * 24 * 3600 * 1000;

let sending = false;
// Or a slow answer could overwrite a newer one.
const inTurn = oneAtATime();

export async function deliver() {
  if (sending) return;
  sending = true;
  const waiting = () => desk.calls.find((call) => call.queue.length);
  while (waiting()) {
    const trouble = await inTurn(() => waiting() && sendNext(waiting()));
    if (!trouble) continue;
    desk.report("delivery", trouble);
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  sending = false;
  if (!desk.troubles.delivery) return;
  for (const source of ["delivery", "watch"]) desk.report(source, null);
  if (desk.message?.tone !== "danger") desk.say("Tout est de nouveau enregistré.");
}

/** Reads the call again: the voice, or another tab, has added to it. */
export const refresh = (call) => inTurn(() => read(call));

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
  else if (!answer.ok) return refused(call, event, answer.body.detail);
  else if (answer.body.position !== call.stored.length) return read(call);
  else {
    const { event: understood, position, at: storedAt, saved, ...assessment } = answer.body;
    call.stored.push({ ...understood, position, at: storedAt, client_id: event.client_id });
    dequeue(call, event);
    call.settle(assessment, call.stored.length);
    if (event.reason === OFFLINE_REASON && assessment.lighter_than_proposed) {
      keepOpen(call);
      desk.say("Un appel confirmé hors connexion demande plus de moyens : vérifiez-le.", "danger");
    }
  }
  call.changed();
}

async function read(call) {
  const { ok, status, body, trouble } = await get(`/calls/${call.id}`);
  if (ok) call.adopt(body);
  if (ok && !call.agreed) await recallConfirmation(call);
  if (status === 404) Object.assign(call, { onServer: false, stored: [] });
  if (status === 404 && call.isBlank) desk.remove(call);
  // Closed from elsewhere while something was being typed here.
  else if (call.stored.at(-1)?.type === "closing") rescue(call);
  call.changed();
  return trouble;
}

/** It was made on another computer. */
async function recallConfirmation(call) {
  const count = call.stored.findLastIndex(({ type }) => type === "confirmation") + 1;
  const answer = count > 0 && (await post("/preview", { events: call.stored.slice(0, count) }));
  if (answer.ok) call.agree(answer.body);
}

/** The words of a refused event go back to the text box. */
async function refused(call, event, detail) {
  dequeue(call, event);
  if (event.type === "typed") call.draft = `${event.text} ${call.draft}`.trim();
  if (event.type === "confirmation") {
    Object.assign(call, { confirmedAt: null, agreed: null });
    keepOpen(call);
  }
  desk.say(`Refusé : ${detail}`, "danger");
  await read(call);
}

function rescue(closed) {
  const words = [...closed.queue.map(({ event }) => event.text), closed.draft].filter(Boolean).join(" ");
  desk.remove(closed);
  if (!words) return;
  desk.startWith(words);
  desk.say("L’appel a été clos ailleurs : votre saisie est reprise dans un nouvel appel.", "warning");
}

function keepOpen(call) {
  call.queue = call.queue.filter(({ event }) => event.type !== "closing");
}

function dequeue(call, { client_id }) {
  call.queue = call.queue.filter(({ event }) => event.client_id !== client_id);
}

const ageOf = (moment) => Math.min(Math.max(0, Math.round(Date.now() - (moment ?? Date.now()))), LONGEST_AGE_MS);
