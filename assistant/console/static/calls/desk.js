// The call taker's open calls, and all else that is on screen. Whatever changes it calls `changed`.
import { Call } from "./call.js";
import * as storage from "./storage.js";

const MESSAGE_MS = 8000;

class Desk extends EventTarget {
  /** A closed call stays until its last event is on the server. */
  calls = [];
  current = null;
  /** By source ("delivery", "watch", "preview", "storage"): what is wrong, or null. */
  troubles = {};
  multiSite = [];
  message = null;
  #expiry;

  get open() {
    return this.calls.filter((call) => !call.isClosed);
  }

  /** Why events are not reaching the disk, or null. */
  get trouble() {
    return this.troubles.delivery ?? this.troubles.watch ?? null;
  }

  get unsent() {
    return this.calls.reduce((total, call) => total + call.queue.length, 0);
  }

  restore() {
    for (const [id, fields] of storage.keptParts()) Object.assign(this.include(id), fields);
    this.sort();
    const wanted = storage.keptCurrent();
    this.select(this.open.find(({ id }) => id === wanted));
    if (this.calls.some((call) => call.draft || call.queue.length)) this.say("Saisie retrouvée : rien n’est perdu.");
  }

  /** Oldest first. */
  sort() {
    const now = Date.now();
    this.calls.sort((a, b) => (a.firstWordAt ?? now) - (b.firstWordAt ?? now));
  }

  find(id) {
    return this.calls.find((call) => call.id === id);
  }

  /** The call of that id, added if need be; without an id, a new one. */
  include(id) {
    if (!this.find(id)) this.calls.push(new Call((call) => this.#callChanged(call), id));
    return this.find(id) ?? this.calls.at(-1);
  }

  /** By default the latest open call. There is always one to type in. */
  select(call = this.open.at(-1) ?? this.include()) {
    this.calls = this.calls.filter((other) => other === call || !other.isBlank);
    this.current = call;
    storage.keepCurrent(call);
    this.changed();
  }

  startWith(words) {
    this.select(this.include());
    this.current.type(words);
  }

  remove(call) {
    this.calls = this.calls.filter((other) => other !== call);
    storage.forget(call);
    if (call === this.current) this.select();
    else this.changed();
  }

  report(source, trouble) {
    if ((this.troubles[source] ?? null) === trouble) return;
    this.troubles[source] = trouble;
    this.changed();
  }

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
    this.troubles.storage = storage.keep(call) ? null : "storage";
    if (call.isClosed && call === this.current) this.select();
    else this.changed();
  }
}

export const desk = new Desk();
