// Proposals for what is not on disk: the text being typed, and events held back by an outage.
import { post } from "../api.js";
import { desk } from "./desk.js";

// Half a word often means something else, so the proposal waits for its end or for a pause.
const AFTER_WORD_MS = 30;
const PAUSE_MS = 300;
const RETRY_MS = 1500;

let timer;
let planned = null;
let asking = false;

/** Call it on every change: it asks only when the proposal is out of date, and once at a time. */
export function followTyping() {
  const call = desk.current;
  const wanted = isOutdated(call) ? `${call.id} ${call.events.length} ${call.draft}` : null;
  if (asking || wanted === planned) return;
  planned = wanted;
  clearTimeout(timer);
  if (!wanted) desk.report("preview", null);
  else if (/[\p{L}\p{N}]$/u.test(call.draft)) timer = setTimeout(ask, PAUSE_MS, call, call.words);
  else timer = setTimeout(ask, AFTER_WORD_MS, call, call.words);
}

/** Resolves once the assessment covers every event of the call, to false if the server cannot give it. */
export async function caughtUp(call) {
  while (!call.isSettled && call.queue.length && !desk.trouble) {
    await new Promise((resume) => desk.addEventListener("change", resume, { once: true }));
  }
  if (!call.isSettled) await assess(call, "");
  return call.isSettled;
}

function isOutdated(call) {
  if (call.words) return call.preview?.text !== call.words || call.preview.count !== call.events.length;
  return !call.isSettled && (Boolean(desk.trouble) || !call.queue.length);
}

async function ask(call, text) {
  asking = true;
  const answer = await assess(call, text);
  desk.report("preview", answer.ok ? null : (answer.trouble ?? "refused"));
  if (!answer.ok) await new Promise((resume) => setTimeout(resume, RETRY_MS));
  asking = false;
  planned = undefined;
  followTyping();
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
