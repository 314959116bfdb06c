// One open call: its events on the server, those still to send, the text being typed, and what is proposed.
import { setup } from "../setup.js";
import { engineList } from "../wording.js";

const UNDOABLE = ["utterance", "typed", "answer", "correction"];

// randomUUID would need HTTPS.
const newId = () =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((n) => n.toString(16).padStart(2, "0")).join("");

/** An assessment's proposal as a string, to tell whether it has changed. Null while there is no proposal. */
export function proposalKey({ nature, departure, proposed_departure, lighter_than_proposed, refer_to }) {
  if (!nature && !departure) return null;
  const sent = departure ? `${departure.code} ${engineList(departure.engines)}` : `NONE ${refer_to}`;
  return lighter_than_proposed ? `${sent}, not ${engineList(proposed_departure.engines)}` : sent;
}

export class Call {
  onServer = false;
  draft = "";
  /** The events that the server holds. */
  stored = [];
  /** The events still to send, as {event, at}, oldest first. A client_id makes each safe to send twice. */
  queue = [];
  /** When the first word was typed and the departure first confirmed, on this computer's clock. */
  firstWordAt = null;
  confirmedAt = null;
  /** The latest confirmation, as {gist: its proposalKey, summary}. Later words may change the departure. */
  agreed = null;
  /** The assessment of the first `count` events. */
  settled = { assessment: setup.blank, count: 0 };
  /** The assessment of the first `count` events, then `text`, which was understood as `event`. */
  preview = null;
  related = { similar: [], linked: [] };
  /** The call's deliveries to the dispatch software. */
  outbox = [];
  /** The position of the last event that changed the summary. */
  summaryChangedAt = 0;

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

  /** Whether the `settled` assessment covers every event. */
  get isSettled() {
    return this.settled.count === this.events.length;
  }

  /** The assessment on screen. */
  get shown() {
    return (this.preview ?? this.settled).assessment;
  }

  get hasProposal() {
    return proposalKey(this.shown) !== null;
  }

  get isConfirmed() {
    return this.agreed?.gist === proposalKey(this.shown);
  }

  /** Whether the summary has changed since the confirmation, but not the departure: a late address, say. */
  get hasNewDetails() {
    return this.isConfirmed && this.agreed.summary !== this.shown.summary;
  }

  /** Whether the webhook has yet to be given them. The server sends a new place, number or count by itself. */
  get hasUnsentDetails() {
    if (!this.hasNewDetails || !this.outbox.length) return false;
    const { sent, summary } = this.shown;
    return this.outbox.at(-1).position < this.summaryChangedAt || sent?.summary !== summary;
  }

  /** The question on screen. It does not change while its answer is typed, unless the call's subject does. */
  get question() {
    const subject = ({ nature, vital, attack }) => `${nature?.code} ${vital} ${attack}`;
    const before = this.settled.assessment;
    const subjectChanged = this.preview?.event.type === "utterance" && subject(this.shown) !== subject(before);
    return (subjectChanged ? this.shown : before).question;
  }

  /** The choice whose number is the whole draft. It waits for Enter, since "3" may become "3e étage". */
  get typedChoice() {
    const { kind, choices } = this.question ?? {};
    const isNumber = ["yes_no", "choice"].includes(kind) && /^\d\d?$/.test(this.draft.trim());
    return isNumber ? choices[Number(this.draft) - 1] : undefined;
  }

  /** The draft as text to assess: empty when it is only a choice's number. */
  get words() {
    return this.typedChoice ? "" : this.draft.trim();
  }

  /** The events with undos and line corrections applied, each with its position. */
  get effectiveEvents() {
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
    return this.effectiveEvents.some(({ type }) => UNDOABLE.includes(type));
  }

  setDraft(draft) {
    this.draft = draft;
    if (!this.events.length) this.firstWordAt = draft ? (this.firstWordAt ?? Date.now()) : null;
    if (!this.words && this.isSettled) this.preview = null;
    this.changed();
  }

  /** Queues an event for the server. */
  add(event) {
    this.firstWordAt ??= Date.now();
    if (event.type === "confirmation") this.markConfirmed(this.shown);
    // The first line is dated from its first key, so that the record agrees with the clock on screen.
    const at = this.events.length ? Date.now() : this.firstWordAt;
    this.queue.push({ event: { ...event, client_id: newId() }, at });
    this.changed();
  }

  markConfirmed(assessment) {
    this.confirmedAt ??= Date.now();
    this.agreed = { gist: proposalKey(assessment), summary: assessment.summary };
  }

  /** Turns what is typed into an event. */
  submit() {
    const { typedChoice, question, words } = this;
    this.draft = "";
    if (typedChoice) this.add({ type: "answer", question: question.id, value: typedChoice.value });
    else if (words) this.add({ type: "typed", text: words });
    else this.setDraft("");
  }

  /** Keeps the assessment of the first `count` events, unless a later one is already kept. */
  settle(assessment, count) {
    if (count < this.settled.count) return;
    if (assessment.summary !== this.settled.assessment?.summary) this.summaryChangedAt = count - 1;
    this.settled = { assessment, count };
    if (!this.words && this.isSettled) this.preview = null;
  }

  /** Updates the call from the server's copy. */
  updateFromServer({ events, assessment, outbox, first_word_at, confirmed_at, now }) {
    const toLocalClock = (moment) => moment && Date.parse(moment) + Date.now() - Date.parse(now);
    const arrived = new Set(events.map((event) => event.client_id));
    this.queue = this.queue.filter(({ event }) => !arrived.has(event.client_id));
    this.firstWordAt ??= toLocalClock(first_word_at);
    this.confirmedAt ??= toLocalClock(confirmed_at);
    Object.assign(this, { onServer: true, stored: events, outbox, settled: { count: 0 } });
    this.settle(assessment, events.length);
  }
}
