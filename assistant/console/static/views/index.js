// Draws the whole console from its state.
import { byId } from "../dom.js";
import { showMetronome } from "../metronome.js";
import { showBanner } from "./banner.js";
import { showChecklists } from "./checklists.js";
import { showClock } from "./clock.js";
import { showDeparture } from "./departure.js";
import { showFacts } from "./facts.js";
import { showHandover } from "./handover.js";
import { showNature } from "./nature.js";
import { showQuestion } from "./question.js";
import { showMultiSite, showRelated } from "./related.js";
import { showStatus } from "./status.js";
import { showTabs } from "./tabs.js";
import { showTextBox } from "./text_box.js";
import { showTranscript } from "./transcript.js";

const CONSOLE_VIEWS = [showMultiSite, showTabs, showStatus];
const CALL_VIEWS = [
  showBanner,
  showClock,
  showDeparture,
  showNature,
  showQuestion,
  showTextBox,
  showChecklists,
  showFacts,
  showTranscript,
  showRelated,
  showHandover,
];

let lastScrollKey;

export function showConsole(state) {
  for (const view of CONSOLE_VIEWS) view(state);
  for (const view of CALL_VIEWS) view(state.current);
  showMetronome(state.current.shown);
  byId("welcome").hidden = !state.current.isBlank;

  // Scroll to the top on another call or a new emergency.
  const scrollKey = `${state.current.id} ${document.title}`;
  if (scrollKey !== lastScrollKey) scrollTo(0, 0);
  lastScrollKey = scrollKey;
}
