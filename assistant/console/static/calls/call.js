// One open call: its events on the server, those still to send, the text being typed, and what is proposed.
import { setup } from "../setup.js";
import { gist } from "./gist.js";

const UNDOABLE = ["utterance", "typed", "answer", "correction"];

// randomUUID would need HTTPS.
const newId = () =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((n) => n.toString(16).padStart(2, "0")).join("");

export class Call {
  onServer = false;
  draft = "";
  stored = [];
  /** {event, at}, oldest first. Each event has its client_id, which makes it safe to send twice. */
  queue = [];
  /** On this computer's clock. */
  firstWordAt = null;
  confirmedAt = null;
  /** The {gist, summary} of the latest confirmation: words that come later may change the departure. */
  agreed = null;
  /** The assessment of the first `count` events. */
  settled = { assessment: setup.blank, count: 0 };
  /** The assessment of the first `count` events, then `text`, which was understood as `event`. */
  preview = null;
  related = { similar: [], linked: [] };
  outbox = [];

  constructor(changed, id = newId()) {
    this.id = id;
    this.changed = () => changed(this);
  }

  get events() {
    return [...this.stored, ...this.queue.map(({ event }) => event)];
  }

  get isBlank() {
    return !this.onServer && !this.draft && !this.queue.length;
  }

  get isClosed() {
    return this.events.at(-1)?.type === "closing";
  }

  get isSettled() {
    return this.settled.count === this.events.length;
  }

  get shown() {
    return (this.preview ?? this.settled).assessment;
  }

  get hasProposal() {
    return gist(this.shown) !== null;
  }

  get isConfirmed() {
    return this.agreed?.gist === gist(this.shown);
  }

  /** The departure stands, but the dispatch software has not had the rest: the address came later, say. */
  get hasNews() {
    return this.isConfirmed && this.agreed.summary !== this.shown.summary;
  }

  /** It stays put while its answer is typed, unless the words change what the call is about. */
  get question() {
    const subject = ({ nature, vital, attack }) => `${nature?.code} ${vital} ${attack}`;
    const before = this.settled.assessment;
    const moved = this.preview?.event.type === "utterance" && subject(this.shown) !== subject(before);
    return (moved ? this.shown : before).question;
  }

  /** The choice whose number is all that is typed. It may yet become "3e étage", so it waits for Enter. */
  get typedChoice() {
    const { kind, choices } = this.question ?? {};
    const isNumber = ["yes_no", "choice"].includes(kind) && /^\d\d?$/.test(this.draft.trim());
    return isNumber ? choices[Number(this.draft) - 1] : undefined;
  }

  /** What of the draft is worth assessing. */
  get words() {
    return this.typedChoice ? "" : this.draft.trim();
  }

  /** The events that count, each with its position: those undone are gone, and corrected lines hold their new text. */
  get standing() {
    const kept = [];
    this.events.forEach((event, position) => {
      const last = kept.findLastIndex(({ type }) => UNDOABLE.includes(type));
      if (event.type !== "undo") kept.push({ ...event, position });
      else if (last >= 0) kept.splice(last, 1);
    });
    for (const { utterance, text } of kept.filter((event) => event.utterance != null)) {
      Object.assign(kept.find(({ position }) => position === utterance) ?? {}, { text, corrected: true });
    }
    return kept;
  }

  get canUndo() {
    return this.standing.some(({ type }) => UNDOABLE.includes(type));
  }

  type(draft) {
    this.draft = draft;
    if (!this.events.length) this.firstWordAt = draft ? (this.firstWordAt ?? Date.now()) : null;
    if (!this.words && this.isSettled) this.preview = null;
    this.changed();
  }

  add(event) {
    this.firstWordAt ??= Date.now();
    if (event.type === "confirmation") this.agree(this.shown);
    // The first line is dated from its first key, so that the record agrees with the clock on screen.
    const at = this.events.length ? Date.now() : this.firstWordAt;
    this.queue.push({ event: { ...event, client_id: newId() }, at });
    this.changed();
  }

  agree(assessment) {
    this.confirmedAt ??= Date.now();
    this.agreed = { gist: gist(assessment), summary: assessment.summary };
  }

  /** Turns what is typed into an event. */
  submit() {
    const { typedChoice, question, words } = this;
    this.draft = "";
    if (typedChoice) this.add({ type: "answer", question: question.id, value: typedChoice.value });
    else if (words) this.add({ type: "typed", text: words });
    else this.type("");
  }

  settle(assessment, count) {
    if (count < this.settled.count) return;
    this.settled = { assessment, count };
    if (!this.words && this.isSettled) this.preview = null;
  }

  /** Takes the call as the server holds it. */
  adopt({ events, assessment, outbox, first_word_at, confirmed_at, now }) {
    const onOurClock = (moment) => moment && Date.parse(moment) + Date.now() - Date.parse(now);
    const arrived = new Set(events.map((event) => event.client_id));
    this.queue = this.queue.filter(({ event }) => !arrived.has(event.client_id));
    this.firstWordAt ??= onOurClock(first_word_at);
    this.confirmedAt ??= onOurClock(confirmed_at);
    Object.assign(this, { onServer: true, stored: events, outbox, settled: { count: 0 } });
    this.settle(assessment, events.length);
  }
}
