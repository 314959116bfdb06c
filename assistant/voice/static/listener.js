// Streams the microphone to the current call, in push-to-talk or hands-free mode.
import { loudness, openMicrophone } from "./microphone.js";
import { VoiceStream } from "./stream.js";

// People start speaking as they press the key, and release it on their last syllable.
const LEAD_IN_BLOCKS = 5;
const TAIL_MS = 250;
// Opening a microphone takes long enough to lose a word, so it stays open between presses. Nothing is sent meanwhile.
const RELEASE_AFTER_MS = 10 * 60 * 1000;

export class Listener {
  /** The listening mode: "off", "push" or "hands-free". */
  mode = "off";
  #host;
  #panel;
  #opening = null;
  #stream = null;
  #leadIn = [];
  #tailTimer = null;
  #releaseTimer = null;

  constructor(host, panel) {
    this.#host = host;
    this.#panel = panel;
  }

  async start(mode) {
    clearTimeout(this.#tailTimer);
    clearTimeout(this.#releaseTimer);
    this.mode = mode;
    this.#panel.warn("");
    this.#panel.showMode(mode, this.#stream !== null);
    let microphone;
    try {
      microphone = await (this.#opening ??= this.#open());
    } catch (error) {
      this.#opening = null;
      return this.#abort(error.message);
    }
    if (this.mode === "off") return this.#panel.inform("Micro prêt. Maintenez F8 pendant que vous parlez.");
    if (!this.#stream) {
      const onMessage = (message) => this.#onMessage(stream, message);
      const stream = new VoiceStream(microphone.rate, this.#host.ensureCall(), onMessage);
      this.#leadIn.splice(0).forEach((block) => stream.send(block));
      this.#stream = stream;
    }
    this.#panel.showMode(this.mode, true);
  }

  stop() {
    this.mode = "off";
    this.#panel.showMode("off", false);
    clearTimeout(this.#tailTimer);
    clearTimeout(this.#releaseTimer);
    this.#tailTimer = setTimeout(() => this.#endStream(), TAIL_MS);
    this.#releaseTimer = setTimeout(() => this.#closeMicrophone(), RELEASE_AFTER_MS);
  }

  #open() {
    return openMicrophone({
      onBlock: (block) => this.#capture(block),
      onUnplugged: () => {
        this.#closeMicrophone();
        this.#abort("Le micro a été débranché.");
      },
    });
  }

  #capture(block) {
    // What is said to the next caller must never reach the last one's call.
    if (this.#stream?.callId && this.#stream.callId !== this.#host.currentCall()) {
      this.#abort(this.mode === "off" ? "" : "L’appel a changé : l’écoute est arrêtée. F9 pour la reprendre.");
    }
    this.#panel.showLevel(this.mode === "off" ? 0 : loudness(block));
    if (this.#stream) this.#stream.send(block);
    else this.#leadIn = [...this.#leadIn, block].slice(-LEAD_IN_BLOCKS);
  }

  #onMessage(stream, message) {
    switch (message.type) {
      case "partial":
        return this.#panel.showPartial(stream, `${message.text}…`);
      case "utterance":
        this.#panel.showPartial(stream, "");
        return this.#host.refresh(stream.callId);
      case "behind":
        return this.#panel.showDelay(stream, message.seconds);
      case "unheard":
      case "lost":
      case "refused":
      case "error":
        this.#panel.showPartial(stream, "");
        return this.#panel.warn(message.message);
      case "done":
        this.#panel.showPartial(stream, "");
        this.#panel.showDelay(stream, 0);
        if (stream === this.#stream) {
          this.#stream = null;
          this.stop();
        }
    }
  }

  #abort(reason) {
    this.#endStream();
    this.stop();
    if (reason) this.#panel.warn(reason);
  }

  #endStream() {
    this.#stream?.end();
    this.#stream = null;
  }

  #closeMicrophone() {
    this.#opening?.then((microphone) => microphone.close());
    this.#opening = null;
    this.#leadIn = [];
  }
}
