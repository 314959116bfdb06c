// What a reload must not lose. Only what the server does not hold yet outlives the tab, and nothing outlives the call.
import { setup } from "../setup.js";

const PREFIX = `cta/${setup.user}/call/`;
const CURRENT = `cta/${setup.user}/current`;

/** False if the browser refuses to keep it. */
export function keep(call) {
  const { onServer, firstWordAt, confirmedAt, agreed, stored, settled, draft, queue } = call;
  const outline = { onServer, firstWordAt, confirmedAt, agreed };
  write("sessionStorage", PREFIX + call.id, !call.isBlank && { ...outline, stored, settled });
  return write("localStorage", PREFIX + call.id, (draft || queue.length) && { ...outline, draft, queue });
}

export function forget(call) {
  write("sessionStorage", PREFIX + call.id, null);
  write("localStorage", PREFIX + call.id, null);
}

/** A Map from each kept call's id to its fields. */
export function keptCalls() {
  const calls = new Map();
  for (const [key, fields] of [...entries("sessionStorage"), ...entries("localStorage")]) {
    if (key.startsWith(PREFIX)) calls.set(idOf(key), { ...calls.get(idOf(key)), ...fields });
  }
  return calls;
}

export const keepCurrent = (call) => write("sessionStorage", CURRENT, call.id);
export const keptCurrent = () => new Map(entries("sessionStorage")).get(CURRENT);

/** Calls `listener(id, {draft, queue})` when another tab changes a call, so that neither overwrites the other. */
export function followOtherTabs(listener) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX)) listener(idOf(key), JSON.parse(newValue) ?? { draft: "", queue: [] });
  });
}

const idOf = (key) => key.slice(PREFIX.length);

// A storage is passed by name: where it is forbidden, merely reaching for it throws.
function write(storage, key, value) {
  try {
    if (value) window[storage].setItem(key, JSON.stringify(value));
    else window[storage].removeItem(key);
    return true;
  } catch {
    return false;
  }
}

function entries(storage) {
  try {
    const ours = Object.entries(window[storage]).filter(([key]) => key.startsWith(`cta/${setup.user}/`));
    return ours.map(([key, value]) => [key, JSON.parse(value)]);
  } catch {
    return [];
  }
}
