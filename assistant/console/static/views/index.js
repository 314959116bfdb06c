import { byId } from "../dom.js";
import { showMetronome } from "../metronome.js";
import { showBanner } from "./banner.js";
import { showClock } from "./clock.js";
import { showDeparture } from "./departure.js";
import { showEntry } from "./entry.js";
import { showFacts } from "./facts.js";
import { showHandover } from "./handover.js";
import { showNature } from "./nature.js";
import { showQuestion } from "./question.js";
import { showMultiSite, showRelated } from "./related.js";
import { showStatus } from "./status.js";
import { showTabs } from "./tabs.js";
import { showTicks } from "./ticks.js";
import { showTranscript } from "./transcript.js";

const OF_THE_DESK = [showMultiSite, showTabs, showStatus];
const OF_THE_CALL = [
  showBanner,
  showClock,
  showDeparture,
  showNature,
  showQuestion,
  showEntry,
  showTicks,
  showFacts,
  showTranscript,
  showRelated,
  showHandover,
];

let lastScene;

export function show(desk) {
  for (const view of OF_THE_DESK) view(desk);
  for (const view of OF_THE_CALL) view(desk.current);
  showMetronome(desk.current.shown);
  byId("welcome").hidden = !desk.current.isBlank;

  // Another call, or a new emergency: what matters is at the top.
  const scene = `${desk.current.id} ${document.title}`;
  if (scene !== lastScene) scrollTo(0, 0);
  lastScene = scene;
}
