// One stream of sound to one call, from a key press to its release. docs/voice.md describes the socket.

const CONNECTION_LOST = "Liaison vocale coupée : les derniers mots sont peut-être perdus. Saisissez-les ou réessayez.";
const SLOW_NETWORK_SECONDS = 3;

export class VoiceStream {
  /** Null until the call is known. Sound sent before then waits here. */
  callId = null;
  #socket = null;
  #waiting = [];
  #bytesPerSecond;
  #congested = false;
  #onMessage;

  /** `onMessage` gets the server's messages, and always a last one of type "done". */
  constructor(rate, pendingCallId, onMessage) {
    this.#bytesPerSecond = 2 * rate;
    this.#onMessage = onMessage;
    pendingCallId.then(
      (callId) => this.#connect(callId, rate),
      () => this.#fail(),
    );
  }

  send(data) {
    if (this.#socket?.readyState !== WebSocket.OPEN) {
      this.#waiting.push(data);
      return;
    }
    this.#socket.send(data);
    const seconds = Math.round(this.#socket.bufferedAmount / this.#bytesPerSecond);
    const congested = seconds >= SLOW_NETWORK_SECONDS;
    if (congested || this.#congested) this.#onMessage({ type: "behind", seconds: congested ? seconds : 0 });
    this.#congested = congested;
  }

  end() {
    this.send(JSON.stringify({ type: "end" }));
  }

  #connect(callId, rate) {
    this.callId = callId;
    const url = new URL(`/api/v1/calls/${encodeURIComponent(callId)}/voice?rate=${rate}`, location.href);
    url.protocol = url.protocol.replace("http", "ws");
    let endedByServer = false;
    this.#socket = new WebSocket(url);
    this.#socket.onopen = () => this.#waiting.splice(0).forEach((data) => this.#socket.send(data));
    this.#socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      endedByServer ||= message.type === "error" || message.type === "done";
      if (message.type !== "done") this.#onMessage(message);
    };
    this.#socket.onclose = () => (endedByServer ? this.#onMessage({ type: "done" }) : this.#fail());
  }

  #fail() {
    this.#onMessage({ type: "error", message: CONNECTION_LOST });
    this.#onMessage({ type: "done" });
  }
}
