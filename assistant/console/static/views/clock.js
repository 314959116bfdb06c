// The clock: the time from the first word to the confirmation, against a target of 60 seconds.
import { byId, fill } from "../dom.js";
import { minutesAndSeconds } from "../wording.js";

const clock = byId("clock");
const [figure, caption, bar] = clock.children;

export function showClock({ firstWordAt, confirmedAt }) {
  const elapsed = firstWordAt ? (confirmedAt ?? Date.now()) - firstWordAt : 0;
  const seconds = Math.max(0, Math.floor(elapsed / 1000));
  const late = seconds > bar.max;
  clock.classList.toggle("late", late && !confirmedAt);
  bar.value = seconds;
  fill(figure, minutesAndSeconds(seconds));
  fill(caption, confirmedAt ? "✓ confirmé" : late ? "dépassé" : "sur 1:00");
}
