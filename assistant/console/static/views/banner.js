// The banner, which shows the call's state or its emergency, and the alerts that it does not cover.
import { byId, fill, h } from "../dom.js";
import { noBreakSpaces } from "../wording.js";
import { isVitalSign } from "./facts.js";
import { toConfirmMark } from "./to_confirm_mark.js";

export function showBanner(call) {
  const { alerts } = call.shown;
  const { level, title, text, covers = [] } = headline(call);
  document.body.dataset.level = level;
  document.title = `${level === "calm" ? "Console" : title} · Assistant CTA`;
  fill(byId("headline"), h("strong", title), h("span", noBreakSpaces(text)));

  const others = alerts.filter(({ id }) => !covers.includes(id));
  fill(
    byId("alerts"),
    others.map((alert) => h("p.notice.warning", noBreakSpaces(alert.text), toConfirmMark(alert.to_confirm))),
  );
}

/** The banner's level, title and text. `covers` lists the alerts that it, or the checklist, already says. */
function headline(call) {
  const { attack, vital, reflex, facts } = call.shown;
  const confirmed = call.isConfirmed;
  const advice = confirmed ? "Départ confirmé. Donnez les consignes." : "Engagez avant toute autre question.";
  if (attack === "suspected") {
    const text = "Prévenez l’officier CODIS sans délai.";
    return { level: "attack", title: "Attentat suspecté", text, covers: ["attack_suspected", "reflex", "vital"] };
  }
  if (facts.cardiac_arrest?.value === true) {
    const text = confirmed ? "Départ confirmé. Guidez le massage." : "Engagez, puis guidez le massage.";
    return { level: "vital", title: "Arrêt cardiaque", text, covers: ["cardiac_arrest", "reflex", "vital"] };
  }
  if (vital) {
    const sign = Object.entries(facts)
      .find(isVitalSign)?.[1]
      .label.replace(/ : oui$/, "");
    const text = sign && !confirmed ? `${sign}. Engagez d’abord.` : advice;
    return { level: "vital", title: "Urgence vitale", text, covers: ["reflex", "vital"] };
  }
  if (attack === "to_assess") {
    const text = "Posez les questions de la fiche.";
    return { level: "watch", title: "Hypothèse d’attentat", text, covers: ["attack_to_assess"] };
  }
  if (reflex) return { level: "watch", title: "Départ réflexe", text: advice, covers: ["reflex"] };
  if (call.agreed && !confirmed)
    return { level: "watch", title: "À reconfirmer", text: "Le départ a changé : vérifiez, puis F2." };
  if (confirmed) return { level: "calm", title: "Confirmé", text: "Complétez si besoin, puis F4 pour clore." };
  if (call.hasProposal) return { level: "calm", title: "Appel en cours", text: "Vérifiez la proposition, puis F2." };
  if (call.isBlank) return { level: "calm", title: "Prêt", text: "Tapez ce que dit l’appelant." };
  return { level: "calm", title: "Appel en cours", text: "La proposition suit votre saisie." };
}
