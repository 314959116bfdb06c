// The actions that keys and buttons run. Each gets the call on screen, and its argument as a string.
import { post, request } from "./api.js";
import { state } from "./calls/state.js";
import { close, confirm, copy } from "./decisions.js";
import { searchCode } from "./dialogs/codes.js";
import { correct, correctFact, correctLine } from "./dialogs/corrections.js";
import { changeEngines } from "./dialogs/engines.js";
import { help } from "./dialogs/help.js";
import { askPlan } from "./dialogs/plan.js";
import { showRule } from "./dialogs/rule.js";
import { toggleSound } from "./metronome.js";
import { isDone, scrollToNext } from "./views/checklists.js";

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
  newCall: (call) => call.isBlank || state.select(state.findOrAdd()),
  tryExample: (call, words) => call.setDraft(words),
  selectCall: (_, id) => state.select(state.find(id)),
  tickInstruction: (call) => tickNext(call, "instructions"),
  tickStep: (call) => tickNext(call, "checklist"),
  unlink: (call) => updateRelated(call, request("DELETE", `/calls/${call.id}/link`)),

  switchCall(call, step) {
    const index = (state.open.indexOf(call) + Number(step)) % state.open.length;
    state.select(state.open.at(index));
  },

  answer(call, number) {
    const { question } = call;
    const choices = question?.choices ?? [];
    const choice = number === "unknown" ? choices.find(({ value }) => value === null) : choices[number - 1];
    if (choice) addAfterDraft(call, { type: "answer", question: question.id, value: choice.value });
  },

  pickAlternative(call, index) {
    const nature = call.shown.alternatives[index];
    if (nature) addAfterDraft(call, { type: "correction", nature: nature.code });
  },

  tick(call, item) {
    addAfterDraft(call, { type: "tick", item, done: !isDone(call, item) });
  },

  undo(call) {
    if (!call.canUndo) return state.say("Rien à annuler.", "warning");
    call.add({ type: "undo" });
    state.say("Dernière saisie annulée.");
  },

  link(call, id = call.related.similar[0]?.id) {
    if (id) return updateRelated(call, post(`/calls/${call.id}/link`, { call_id: id }));
  },

  async sendAgain(_, id) {
    const { ok } = await post(`/calls/${id}/outbox/retry`);
    state.say(ok ? "Nouvel essai de transmission." : "Ce départ n’a pas pu être renvoyé.", ok ? undefined : "warning");
  },

  metronome() {
    toggleSound();
    state.changed();
  },
};

/** Runs the action of that name on the current call. */
export const run = (action, argument) => ACTIONS[action](state.current, argument);

/** Adds an event, after the text being typed: what the call taker reacted to came from that text. */
function addAfterDraft(call, event) {
  if (call.words) call.submit();
  else call.setDraft("");
  call.add(event);
}

function tickNext(call, list) {
  const next = call.shown[list].find(({ id }) => !isDone(call, id));
  if (next) ACTIONS.tick(call, next.id);
  requestAnimationFrame(() => scrollToNext(list));
}

async function updateRelated(call, pendingRequest) {
  const { ok, body } = await pendingRequest;
  if (!ok) return state.say(body.detail, "danger");
  call.related = body;
  call.changed();
}
