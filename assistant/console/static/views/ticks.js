// The instructions to read aloud and the attack's checklist, each ticked with its time.
import { byId, command, fill, h } from "../dom.js";
import { timeOf, unbroken } from "../wording.js";
import { toConfirmMark } from "./marks.js";

const lastTick = (call, id) => call.events.findLast(({ type, item }) => type === "tick" && item === id);

/** A tick on its way counts at once. After that the server knows best: a step whose words change loses its tick. */
export function isDone(call, id) {
  const queued = call.queue.findLast(({ event }) => event.type === "tick" && event.item === id)?.event;
  const { instructions, checklist } = call.settled.assessment;
  return (queued ?? [...instructions, ...checklist].find((notice) => notice.id === id))?.done ?? false;
}

export function showTicks(call) {
  const { instructions, checklist } = call.shown;
  fill(byId("instructions"), rows(call, instructions));
  fill(byId("checklist"), rows(call, checklist));
  byId("checklist-panel").hidden = !checklist.length;
}

/** `list` is "instructions" or "checklist". */
export function revealNext(list) {
  (byId(list).querySelector(".next") ?? byId(list).querySelector("li:last-child button"))?.scrollIntoView({
    block: "nearest",
  });
}

function rows(call, notices) {
  const next = notices.find(({ id }) => !isDone(call, id));
  return notices.map((notice) => {
    const [done, at] = [isDone(call, notice.id), lastTick(call, notice.id)?.at];
    const attributes = { "role": "checkbox", "aria-checked": String(done), "class": notice === next && "next" };
    return h(
      "li",
      command(
        "tick",
        notice.id,
        attributes,
        h("span.box", { "aria-hidden": "true" }, done && "✓"),
        h("span.text", unbroken(notice.text), toConfirmMark(notice.to_confirm)),
        done && at && h("time", { datetime: at }, timeOf(at)),
      ),
    );
  });
}
