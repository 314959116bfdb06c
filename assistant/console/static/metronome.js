// The metronome for chest compressions: a visible beat, with sound on demand.
import { byId } from "./dom.js";

const BEAT_SECONDS = 60 / 110;
const CLICK = { hertz: 880, decaySeconds: 0.015 };
const COMPRESSION_INSTRUCTIONS = ["chest_compressions", "chest_compressions_infant"];

const panel = byId("metronome");
const pulse = panel
  .querySelector(".beat")
  .animate(
    { scale: [1, 0.6], opacity: [1, 0.45] },
    { duration: BEAT_SECONDS * 1000, iterations: Infinity, easing: "ease-out" },
  );
let audio = null;

export function showMetronome({ instructions }) {
  panel.hidden = !instructions.some(({ id }) => COMPRESSION_INSTRUCTIONS.includes(id));
  if (panel.hidden) pulse.pause();
  else pulse.play();
  if (panel.hidden && audio) toggleSound();
  panel.querySelector("button").setAttribute("aria-pressed", Boolean(audio));
}

export function toggleSound() {
  audio?.close();
  audio = audio || panel.hidden ? null : play();
  pulse.currentTime = 0;
}

/** Plays one beat on a loop: the sound card keeps time even when a hidden tab's timers are slowed. */
function play() {
  const context = new AudioContext();
  const { sampleRate } = context;
  const buffer = new AudioBuffer({ sampleRate, length: Math.round(BEAT_SECONDS * sampleRate) });
  const level = (time) => 0.6 * Math.sin(2 * Math.PI * CLICK.hertz * time) * Math.exp(-time / CLICK.decaySeconds);
  buffer.copyToChannel(
    Float32Array.from({ length: buffer.length }, (_, index) => level(index / sampleRate)),
    0,
  );
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  source.connect(context.destination);
  source.start();
  return context;
}
