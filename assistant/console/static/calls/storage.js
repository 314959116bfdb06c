// Keeps calls in the browser's storage, so that a reload loses nothing.
// Only what the server does not hold yet outlives the tab, and nothing outlives the call.
import { setup } from "../setup.js";

const PREFIX = `cta/${setup.user}/`;
const CURRENT = `${PREFIX}current`;
// By name, because merely reading window.localStorage throws where storage is forbidden.
const STORAGE_OF = { seen: "sessionStorage", draft: "localStorage", queue: "localStorage" };

// A tab writes only what it has itself changed, or it would put back what another tab has just replaced.
const lastKnown = new Map();

/** Saves a call. Returns false if the browser refuses. */
export function save(call) {
  const { id, onServer, firstWordAt, confirmedAt, agreed, stored, settled, draft, queue } = call;
  const common = { onServer, firstWordAt, confirmedAt, agreed };
  writePart(id, "seen", !call.isBlank && { ...common, stored, settled });
  const written = [
    writePart(id, "draft", draft && { draft }),
    writePart(id, "queue", queue.length && { ...common, queue }),
  ];
  return written.every(Boolean);
}

export function forget({ id }) {
  for (const part of Object.keys(STORAGE_OF)) {
    writePart(id, part, null);
    lastKnown.delete(`${PREFIX}${id}/${part}`);
  }
}

/** [id, fields] for each part of each call. */
export function savedParts() {
  return [...entries("sessionStorage"), ...entries("localStorage")]
    .filter(([key]) => key !== CURRENT)
    .map(([key, fields]) => [idOf(key), fields]);
}

export const saveCurrent = (call) => write("sessionStorage", CURRENT, call.id);
export const savedCurrent = () => new Map(entries("sessionStorage")).get(CURRENT);

/** Calls `listener(id, {draft} or {queue})` when another tab changes a call. It returns true if it took the change. */
export function followOtherTabs(listener) {
  addEventListener("storage", ({ key, newValue }) => {
    if (!key?.startsWith(PREFIX)) return;
    const emptied = key.endsWith("/draft") ? { draft: "" } : { queue: [] };
    if (listener(idOf(key), JSON.parse(newValue) ?? emptied)) lastKnown.set(key, newValue);
  });
}

const idOf = (key) => key.slice(PREFIX.length).split("/")[0];
const writePart = (id, part, fields) => write(STORAGE_OF[part], `${PREFIX}${id}/${part}`, fields);

function write(storage, key, value) {
  const text = value ? JSON.stringify(value) : null;
  if (text === (lastKnown.get(key) ?? null)) return true;
  try {
    if (text) window[storage].setItem(key, text);
    else window[storage].removeItem(key);
    lastKnown.set(key, text);
    return true;
  } catch {
    return false;
  }
}

function entries(storage) {
  try {
    const ours = Object.entries(window[storage]).filter(([key]) => key.startsWith(PREFIX));
    for (const [key, text] of ours) lastKnown.set(key, text);
    return ours.map(([key, text]) => [key, JSON.parse(text)]);
  } catch {
    return [];
  }
}
