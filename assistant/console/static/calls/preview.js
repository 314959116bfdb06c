// Asks for the proposal on what is not saved yet: the text being typed, and events held back by an outage.
import { post } from "../api.js";
import { state } from "./state.js";

// Half a word often means something else, so the proposal waits for its end or for a pause.
const AFTER_WORD_MS = 30;
const PAUSE_MS = 300;
const RETRY_MS = 1500;

let timer;
let scheduledKey = null;
let requesting = false;

/** Schedules a preview request if the proposal is out of date, one at a time. Call it on every change. */
export function schedulePreview() {
  const call = state.current;
  const wantedKey = isOutdated(call) ? `${call.id} ${call.events.length} ${call.draft}` : null;
  if (requesting || wantedKey === scheduledKey) return;
  scheduledKey = wantedKey;
  clearTimeout(timer);
  if (!wantedKey) state.report("preview", null);
  else if (/[\p{L}\p{N}]$/u.test(call.draft)) timer = setTimeout(requestPreview, PAUSE_MS, call, call.words);
  else timer = setTimeout(requestPreview, AFTER_WORD_MS, call, call.words);
}

/** Waits until the assessment covers every event of the call. Resolves to false if the server cannot give it. */
export async function waitForAssessment(call) {
  while (!call.isSettled && call.queue.length && !state.trouble) {
    await new Promise((resume) => state.addEventListener("change", resume, { once: true }));
  }
  if (!call.isSettled) await assess(call, "");
  return call.isSettled;
}

function isOutdated(call) {
  if (call.words) return call.preview?.text !== call.words || call.preview.count !== call.events.length;
  return !call.isSettled && (Boolean(state.trouble) || !call.queue.length);
}

async function requestPreview(call, text) {
  requesting = true;
  const answer = await assess(call, text);
  state.report("preview", answer.ok ? null : (answer.trouble ?? "refused"));
  if (!answer.ok) await new Promise((resume) => setTimeout(resume, RETRY_MS));
  requesting = false;
  scheduledKey = undefined;
  schedulePreview();
}

async function assess(call, text) {
  const count = call.events.length;
  const answer = await post("/preview", { events: call.events, text });
  const { events, ...assessment } = answer.body;
  if (!answer.ok) {
    // An old preview must not hide what a stored event has brought since.
    if (call.preview?.count < call.settled.count) call.preview = null;
  } else if (!text) call.settle(assessment, count);
  else if (call.words || !call.isSettled) call.preview = { assessment, count, text, event: events.at(-1) };
  call.changed();
  return answer;
}
