// Moves through a call without reloading, so that the sound plays on and the review keeps what was typed.

const replay = document.getElementById("deroule");
const steps = [...document.querySelectorAll("[data-step]")];
const today = document.getElementById("today");
let pendingRequest;

const currentPosition = () => steps.findIndex((step) => step.hasAttribute("aria-current"));

async function show(position) {
  if (!steps[position]) return;
  steps[currentPosition()].removeAttribute("aria-current");
  steps[position].setAttribute("aria-current", "step");
  steps[position].scrollIntoView({ block: "nearest" });
  pendingRequest?.abort();
  const { signal } = (pendingRequest = new AbortController());
  let html = null;
  try {
    const response = await fetch(`${replay.dataset.screen}?etape=${position}&aujourdhui=${today.checked}`, { signal });
    if (response.ok && !response.redirected) html = await response.text();
  } catch {
    if (signal.aborted) return;
  }
  // If loading failed, clear the screen rather than leave the previous step's on display.
  document.getElementById("screen").innerHTML = html ?? "";
  document.getElementById("screen-fault").hidden = html !== null;
  replay.classList.toggle("compared", today.checked);
}

if (replay) {
  today.addEventListener("change", () => show(currentPosition()));
  document.addEventListener("click", (event) => {
    const { step, jump, move } = event.target.closest("[data-step], [data-jump], [data-move]")?.dataset ?? {};
    if (!(step ?? jump ?? move)) return;
    event.preventDefault();
    if (jump) replay.scrollIntoView();
    show(move ? currentPosition() + Number(move) : Number(step ?? jump));
  });
  document.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const typing = event.target.matches("input:not([type=checkbox]), select, textarea, audio");
    if (move && !typing && !event.altKey && !event.metaKey) show(currentPosition() + move);
  });
}
