// The console's state: open calls, troubles and the status message. Whatever changes it calls `changed`.
import { Call } from "./call.js";
import * as storage from "./storage.js";

const MESSAGE_MS = 8000;

class ConsoleState extends EventTarget {
  /** The open calls, and closed ones whose last events are not on the server yet. */
  calls = [];
  current = null;
  /** By source ("sync", "polling", "preview", "storage"): what is wrong, or null. */
  troubles = {};
  multiSite = [];
  /** The recent calls, closed ones too, that the dispatch software has not received. */
  undelivered = [];
  message = null;
  #expiry;

  get open() {
    return this.calls.filter((call) => !call.isClosed);
  }

  /** Why the server is not saving events, or null. */
  get trouble() {
    return this.troubles.sync ?? this.troubles.polling ?? null;
  }

  get unsentCount() {
    return this.calls.reduce((total, call) => total + call.queue.length, 0);
  }

  /** Restores the calls from the browser's storage. */
  restore() {
    for (const [id, fields] of storage.savedParts()) Object.assign(this.findOrAdd(id), fields);
    this.sort();
    const wanted = storage.savedCurrent();
    this.select(this.open.find(({ id }) => id === wanted));
    if (this.calls.some((call) => call.draft || call.queue.length)) this.say("Saisie retrouvée : rien n’est perdu.");
  }

  /** Sorts the calls, oldest first. */
  sort() {
    const now = Date.now();
    this.calls.sort((a, b) => (a.firstWordAt ?? now) - (b.firstWordAt ?? now));
  }

  find(id) {
    return this.calls.find((call) => call.id === id);
  }

  /** The call of that id, added if need be; without an id, a new one. */
  findOrAdd(id) {
    if (!this.find(id)) this.calls.push(new Call((call) => this.#callChanged(call), id));
    return this.find(id) ?? this.calls.at(-1);
  }

  /** Puts a call on screen: by default the latest open one, or else a new one. */
  select(call = this.open.at(-1) ?? this.findOrAdd()) {
    this.calls = this.calls.filter((other) => other === call || !other.isBlank);
    this.current = call;
    storage.saveCurrent(call);
    this.changed();
  }

  /** Opens a new call with these words in the text box. */
  startWith(words) {
    this.select(this.findOrAdd());
    this.current.setDraft(words);
  }

  remove(call) {
    this.calls = this.calls.filter((other) => other !== call);
    storage.forget(call);
    if (call === this.current) this.select();
    else this.changed();
  }

  /** Records a source's trouble, or clears it with null. */
  report(source, trouble) {
    if ((this.troubles[source] ?? null) === trouble) return;
    this.troubles[source] = trouble;
    this.changed();
  }

  /** Shows a status message for a few seconds. */
  say(text, tone = "success") {
    this.message = text ? { text, tone } : null;
    clearTimeout(this.#expiry);
    if (text) this.#expiry = setTimeout(() => this.say(null), MESSAGE_MS);
    this.changed();
  }

  changed() {
    this.dispatchEvent(new Event("change"));
  }

  #callChanged(call) {
    if (!this.calls.includes(call)) return;
    if (call.isClosed && !call.queue.length && !call.draft) return this.remove(call);
    this.troubles.storage = storage.save(call) ? null : "storage";
    if (call.isClosed && call === this.current) this.select();
    else this.changed();
  }
}

export const state = new ConsoleState();
