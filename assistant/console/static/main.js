// The console's entry point: calls/ holds the state, views/ draws it, actions.js changes it.
import { run } from "./actions.js";
import { startPolling } from "./calls/polling.js";
import { schedulePreview } from "./calls/preview.js";
import { state } from "./calls/state.js";
import { sendQueuedEvents, refresh, register } from "./calls/sync.js";
import { byId } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { csrfToken } from "./setup.js";
import { showClock } from "./views/clock.js";
import { showConsole } from "./views/index.js";

const entry = byId("entry");

/** What the voice controls need from the console. */
const voiceHost = {
  csrfToken,
  currentCall: () => (state.current.onServer ? state.current.id : null),
  async ensureCall() {
    const call = state.current;
    const { ok, body } = await register(call);
    if (!ok) throw new Error(body.detail ?? "L’appel n’est pas enregistré.");
    return call.id;
  },
  async refresh(id) {
    if (state.find(id)) await refresh(state.find(id));
  },
};

function update() {
  showConsole(state);
  schedulePreview();
  sendQueuedEvents();
}

state.restore();
// Keep what was typed while the page was loading.
if (entry.value) state.current.setDraft(`${state.current.draft} ${entry.value}`.trimStart());
listenToKeys(run);
state.addEventListener("change", () => queueMicrotask(update));
update();
startPolling();
setInterval(() => showClock(state.current), 250);

entry.addEventListener("input", () => state.current.setDraft(entry.value));
document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-action]");
  if (!button) return;
  // A mouse click returns the focus to the text box; a button pressed from the keyboard keeps it.
  if (event.detail) entry.focus({ preventScroll: true });
  run(button.dataset.action, button.dataset.argument);
});
addEventListener("beforeunload", (event) => {
  const hasUnsavedInput = state.unsentCount || state.current.draft;
  if (state.troubles.storage && hasUnsavedInput) event.preventDefault();
});

for (const name of ["head", "dock"]) {
  const part = document.querySelector(`.${name}`);
  new ResizeObserver(() => document.body.style.setProperty(`--${name}-height`, `${part.offsetHeight}px`)).observe(part);
}

// Imported separately: typing must work even if the voice code fails to load.
import("../voice/voice.js").then(({ mountVoice }) => mountVoice(byId("voice"), voiceHost));
