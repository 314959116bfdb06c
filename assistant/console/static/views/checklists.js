// The instructions to read aloud and the attack's checklist, each ticked with its time.
import { byId, actionButton, fill, h } from "../dom.js";
import { timeOf, noBreakSpaces } from "../wording.js";
import { toConfirmMark } from "./to_confirm_mark.js";

const lastTick = (call, id) => call.events.findLast(({ type, item }) => type === "tick" && item === id);

/** Whether an item is ticked. A queued tick counts at once; then the server decides, and unticks a reworded step. */
export function isDone(call, id) {
  const queued = call.queue.findLast(({ event }) => event.type === "tick" && event.item === id)?.event;
  const { instructions, checklist } = call.settled.assessment;
  return (queued ?? [...instructions, ...checklist].find((notice) => notice.id === id))?.done ?? false;
}

export function showChecklists(call) {
  const { instructions, checklist } = call.shown;
  fill(byId("instructions"), rows(call, instructions));
  fill(byId("checklist"), rows(call, checklist));
  byId("checklist-panel").hidden = !checklist.length;
}

/** Scrolls to the next unticked item of `list`: "instructions" or "checklist". */
export function scrollToNext(list) {
  const next = byId(list).querySelector(".next") ?? byId(list).querySelector("li:last-child button");
  next?.scrollIntoView({ block: "nearest" });
}

function rows(call, notices) {
  const next = notices.find(({ id }) => !isDone(call, id));
  return notices.map((notice) => {
    const [done, at] = [isDone(call, notice.id), lastTick(call, notice.id)?.at];
    const attributes = { "role": "checkbox", "aria-checked": String(done), "class": notice === next && "next" };
    return h(
      "li",
      actionButton(
        "tick",
        notice.id,
        attributes,
        h("span.box", { "aria-hidden": "true" }, done && "✓"),
        h("span.text", noBreakSpaces(notice.text), toConfirmMark(notice.to_confirm)),
        done && at && h("time", { datetime: at }, timeOf(at)),
      ),
    );
  });
}
