// The entry point of the console's voice controls: connects the keys and buttons to the microphone.
import { Listener } from "./listener.js";
import { whyNoMicrophone } from "./microphone.js";
import { Panel } from "./panel.js";
import { setUpUpload } from "./upload.js";

/**
 * Builds the voice controls in `element`.
 * `host` is the page: {ensureCall(): Promise<id>, currentCall(): id|null, refresh(id): Promise, csrfToken}.
 */
export function mountVoice(element, host) {
  loadStylesheet();
  const panel = new Panel(element);
  const listener = new Listener(host, panel);
  setUpUpload(element, panel, host);

  // Without a model, asking for the microphone and opening a call would be for nothing.
  let modelWarning = null;
  const checkModel = async () => (modelWarning = await fetchModelWarning());
  checkModel();

  function start(mode) {
    const problem = whyNoMicrophone() ?? modelWarning;
    if (!problem) return listener.start(mode);
    panel.warn(problem);
    checkModel().then(() => whyNoMicrophone() ?? modelWarning ?? panel.warn(""));
  }

  const press = () => listener.mode === "off" && start("push");
  const release = () => listener.mode === "push" && listener.stop();
  const toggle = () => (listener.mode === "hands-free" ? listener.stop() : start("hands-free"));
  const isTalkKey = (event) =>
    event.key === "F8" || (event.target === panel.push && [" ", "Enter"].includes(event.key));

  document.addEventListener("keydown", (event) => {
    const action = isTalkKey(event) ? press : event.key === "F9" ? toggle : null;
    if (!action) return;
    event.preventDefault();
    if (!event.repeat) action();
  });
  document.addEventListener("keyup", (event) => isTalkKey(event) && release());
  // A key released in another window is never reported.
  window.addEventListener("blur", release);

  panel.push.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    panel.push.setPointerCapture(event.pointerId);
    press();
  });
  panel.push.addEventListener("lostpointercapture", release);
  panel.handsFree.addEventListener("click", toggle);
  // The caret stays in the text field: the call taker goes on typing.
  for (const button of [panel.push, panel.handsFree]) {
    button.addEventListener("mousedown", (event) => event.preventDefault());
  }
}

/** What to tell the call taker when the server has no speech model, or null. */
async function fetchModelWarning() {
  try {
    return (await (await fetch("/api/v1/speech")).json()).message ?? null;
  } catch {
    return null; // The socket will say what is wrong.
  }
}

function loadStylesheet() {
  if (document.querySelector('link[href*="voice/voice.css"]')) return;
  const href = new URL("voice.css", import.meta.url).href;
  document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
}
