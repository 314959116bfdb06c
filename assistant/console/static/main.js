// Puts the console together: calls/ holds the state, views/ draws it, actions.js changes it.
import { run } from "./actions.js";
import { deliver, refresh, register } from "./calls/delivery.js";
import { desk } from "./calls/desk.js";
import { followTyping } from "./calls/preview.js";
import { watch } from "./calls/watch.js";
import { byId } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { csrfToken } from "./setup.js";
import { showClock } from "./views/clock.js";
import { show } from "./views/index.js";

const entry = byId("entry");

const voiceHost = {
  csrfToken,
  currentCall: () => (desk.current.onServer ? desk.current.id : null),
  async ensureCall() {
    const call = desk.current;
    const { ok, body } = await register(call);
    if (!ok) throw new Error(body.detail ?? "L’appel n’est pas enregistré.");
    return call.id;
  },
  async refresh(id) {
    if (desk.find(id)) await refresh(desk.find(id));
  },
};

function update() {
  show(desk);
  followTyping();
  deliver();
}

desk.restore();
// Whatever was typed while the page was loading.
if (entry.value) desk.current.type(`${desk.current.draft} ${entry.value}`.trimStart());
listenToKeys(run);
desk.addEventListener("change", () => queueMicrotask(update));
update();
watch();
setInterval(() => showClock(desk.current), 250);

entry.addEventListener("input", () => desk.current.type(entry.value));
document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-action]");
  if (!button) return;
  // After a click the call taker goes on typing; someone who came by Tab stays where they are.
  if (event.detail) entry.focus({ preventScroll: true });
  run(button.dataset.action, button.dataset.argument);
});
addEventListener("beforeunload", (event) => {
  if (desk.troubles.storage && (desk.unsent || desk.current.draft)) event.preventDefault();
});

for (const name of ["head", "dock"]) {
  const part = document.querySelector(`.${name}`);
  new ResizeObserver(() => document.body.style.setProperty(`--${name}-height`, `${part.offsetHeight}px`)).observe(part);
}

// Loaded apart: typing must work even if the voice does not.
import("../voice/voice.js").then(({ mountVoice }) => mountVoice(byId("voice"), voiceHost));
