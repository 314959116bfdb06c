// Polls the server for alerts, related calls and the hand-over's state, and follows this user's other tabs.
import { get } from "../api.js";
import { state } from "./state.js";
import { followOtherTabs } from "./storage.js";
import { refresh } from "./sync.js";

const POLL_INTERVAL_MS = 3000;

// Deliveries seldom fail, and the call on screen has its own read at every poll.
const POLLS_BETWEEN_FAILURE_READS = 4;

let openCallsLoaded = false;
let polls = 0;

export function startPolling() {
  followOtherTabs(takeFromOtherTab);
  poll();
}

function takeFromOtherTab(id, { draft, queue }) {
  const call = state.find(id);
  if (!call) return false;
  if (queue) {
    // Events are only added here: only the server can say that one has arrived and may be dropped.
    const known = new Set(call.events.map((event) => event.client_id));
    call.queue.push(...queue.filter(({ event }) => !known.has(event.client_id)));
    if (!queue.length) refresh(call);
  } else call.draft = draft;
  state.changed();
  return true;
}

async function poll() {
  try {
    const alerts = await get("/alerts");
    if (alerts.ok) state.multiSite = alerts.body;
    state.report("polling", alerts.trouble === "busy" ? null : alerts.trouble);
    openCallsLoaded = alerts.ok && (openCallsLoaded || (await readOpenCalls()));
    if (alerts.ok) await readRelatedAndOutbox(state.current);
    if (alerts.ok && (polls++ % POLLS_BETWEEN_FAILURE_READS === 0 || state.undelivered.length)) await readUndelivered();
    state.changed();
  } finally {
    setTimeout(poll, POLL_INTERVAL_MS);
  }
}

/** Loads the user's open calls, at the start and after each outage. Resolves to whether all were loaded. */
async function readOpenCalls() {
  const { ok, body } = await get("/calls");
  if (!ok) return false;
  const unknownCalls = body.filter(({ id }) => !state.find(id));
  for (const { id } of body) state.findOrAdd(id).onServer = true;
  const troubles = await Promise.all(state.calls.filter((call) => call.onServer).map(refresh));
  state.sort();
  if (unknownCalls.length) state.say("Des appels sont restés ouverts : Alt ↑ pour y revenir.", "warning");
  return !troubles.some(Boolean);
}

async function readRelatedAndOutbox(call) {
  if (call.onServer && call.shown.facts.address) {
    const { ok, body } = await get(`/calls/${call.id}/similar`);
    if (ok) call.related = body;
  }
  await readOutbox(call);
}

export async function readOutbox(call) {
  if (!(call.onServer && call.confirmedAt)) return;
  const { ok, body } = await get(`/calls/${call.id}/outbox`);
  if (ok) call.outbox = body;
}

async function readUndelivered() {
  const { ok, body } = await get("/outbox/failures");
  if (ok) state.undelivered = body;
}
