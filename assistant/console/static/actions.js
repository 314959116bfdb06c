// All that a key or a button can do. Each action gets the call on screen, and its argument as a string.
import { post, request } from "./api.js";
import { desk } from "./calls/desk.js";
import { close, confirm, copy } from "./decisions.js";
import { searchCode } from "./dialogs/codes.js";
import { correct, correctFact, correctLine } from "./dialogs/corrections.js";
import { changeEngines } from "./dialogs/engines.js";
import { help } from "./dialogs/help.js";
import { askPlan } from "./dialogs/plan.js";
import { showRule } from "./dialogs/rule.js";
import { toggleSound } from "./metronome.js";
import { isDone, revealNext } from "./views/ticks.js";

const ACTIONS = {
  askPlan,
  changeEngines,
  close,
  confirm,
  copy,
  correct,
  correctFact,
  correctLine,
  help,
  searchCode,
  showRule,

  submit: (call) => call.submit(),
  newCall: (call) => call.isBlank || desk.select(desk.include()),
  tryExample: (call, words) => call.type(words),
  selectCall: (_, id) => desk.select(desk.find(id)),
  switchCall: (call, step) => desk.select(desk.open.at((desk.open.indexOf(call) + Number(step)) % desk.open.length)),
  tickInstruction: (call) => tickNext(call, "instructions"),
  tickStep: (call) => tickNext(call, "checklist"),
  unlink: (call) => relate(call, request("DELETE", `/calls/${call.id}/link`)),

  answer(call, number) {
    const { question } = call;
    const choices = question?.choices ?? [];
    const choice = number === "unknown" ? choices.find(({ value }) => value === null) : choices[number - 1];
    if (choice) record(call, { type: "answer", question: question.id, value: choice.value });
  },

  pickAlternative(call, index) {
    const nature = call.shown.alternatives[index];
    if (nature) record(call, { type: "correction", nature: nature.code });
  },

  tick(call, item) {
    record(call, { type: "tick", item, done: !isDone(call, item) });
  },

  undo(call) {
    if (!call.canUndo) return desk.say("Rien à annuler.", "warning");
    call.add({ type: "undo" });
    desk.say("Dernière saisie annulée.");
  },

  link(call, id = call.related.similar[0]?.id) {
    if (id) return relate(call, post(`/calls/${call.id}/link`, { call_id: id }));
  },

  metronome() {
    toggleSound();
    desk.changed();
  },
};

export const run = (action, argument) => ACTIONS[action](desk.current, argument);

/** What was on screen came from the words being typed, so they go first. */
function record(call, event) {
  if (call.words) call.submit();
  else call.type("");
  call.add(event);
}

function tickNext(call, list) {
  const next = call.shown[list].find(({ id }) => !isDone(call, id));
  if (next) ACTIONS.tick(call, next.id);
  requestAnimationFrame(() => revealNext(list));
}

async function relate(call, asking) {
  const { ok, body } = await asking;
  if (!ok) return desk.say(body.detail, "danger");
  call.related = body;
  call.changed();
}
