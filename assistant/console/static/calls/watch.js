// What happens elsewhere: other call takers' calls, the hand-over, and this call taker's other tabs.
import { get } from "../api.js";
import { refresh } from "./delivery.js";
import { desk } from "./desk.js";
import { followOtherTabs } from "./storage.js";

const EVERY_MS = 3000;

let inStep = false;

export function watch() {
  followOtherTabs(takeFromOtherTab);
  poll();
}

function takeFromOtherTab(id, { draft, queue }) {
  const call = desk.find(id);
  if (!call) return false;
  if (queue) {
    // Only the server can say that an event has arrived: none is dropped on another tab's word.
    const known = new Set(call.events.map((event) => event.client_id));
    call.queue.push(...queue.filter(({ event }) => !known.has(event.client_id)));
    if (!queue.length) refresh(call);
  } else call.draft = draft;
  desk.changed();
  return true;
}

async function poll() {
  try {
    const alerts = await get("/alerts");
    if (alerts.ok) desk.multiSite = alerts.body;
    desk.report("watch", alerts.trouble === "busy" ? null : alerts.trouble);
    inStep = alerts.ok && (inStep || (await readOpenCalls()));
    if (alerts.ok) await readAround(desk.current);
    desk.changed();
  } finally {
    setTimeout(poll, EVERY_MS);
  }
}

/** At the start, and after each outage. */
async function readOpenCalls() {
  const { ok, body } = await get("/calls");
  if (!ok) return false;
  const strangers = body.filter(({ id }) => !desk.find(id));
  for (const { id } of body) desk.include(id).onServer = true;
  const troubles = await Promise.all(desk.calls.filter((call) => call.onServer).map(refresh));
  desk.sort();
  if (strangers.length) desk.say("Des appels sont restés ouverts : Alt ↑ pour y revenir.", "warning");
  return !troubles.some(Boolean);
}

async function readAround(call) {
  if (call.onServer && call.shown.facts.address) {
    const { ok, body } = await get(`/calls/${call.id}/similar`);
    if (ok) call.related = body;
  }
  if (call.onServer && call.confirmedAt) {
    const { ok, body } = await get(`/calls/${call.id}/outbox`);
    if (ok) call.outbox = body;
  }
}
