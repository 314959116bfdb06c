// The status lines: whether the call is being saved, and what the last action did.
import { actionButton, byId, fill, h } from "../dom.js";
import { timeOf } from "../wording.js";

const NOT_SAVED = {
  offline: "Le serveur ne répond pas : la proposition est figée. Continuez à taper, tout sera renvoyé.",
  database: "La base de données ne répond pas. Les propositions continuent, et tout sera renvoyé.",
  busy: "Le serveur est surchargé. Continuez à taper, tout sera renvoyé.",
  session: "Votre session a expiré. Votre saisie est gardée sur ce poste.",
};

export function showStatus(state) {
  const { trouble, troubles, unsentCount, message, current } = state;
  const delivery = current.outbox.at(-1);
  const others = state.undelivered.filter(({ call_id }) => call_id !== current.id);
  fill(
    byId("trouble"),
    warning(trouble, troubles),
    delivery?.last_error && notDelivered(current.id, "ce départ"),
    others.map(({ call_id, started_at, summary }) =>
      notDelivered(call_id, `le départ de l’appel de ${timeOf(started_at)} (${summary})`),
    ),
  );
  fill(byId("message"), message && h(`span.${message.tone}`, message.text));
  const idle = current.draft ? "Entrée pour ajouter" : current.stored.length > 0 && "✓ Enregistré";
  fill(byId("saved"), unsentCount ? `${unsentCount} en attente` : !trouble && idle);
}

function notDelivered(callId, what) {
  const advice = `Le logiciel d’alerte n’a pas reçu ${what} : saisissez-le à la main. `;
  const button = actionButton("sendAgain", callId, { class: "small" }, "Renvoyer");
  return h("p.notice.danger", h("strong", "Non transmis. "), advice, button);
}

function warning(trouble, { preview, storage }) {
  if (trouble) {
    const login = trouble === "session" && h("a", { href: "/connexion" }, "Se reconnecter");
    const reloadWarning = storage && " Ne rechargez pas la page.";
    return h("p.notice.danger", h("strong", "Non enregistré. "), NOT_SAVED[trouble], reloadWarning, " ", login);
  }
  if (!preview) return null;
  const cause = preview === "busy" ? "Le serveur est chargé : " : "";
  return h("p.notice.warning", h("strong", "Aperçu suspendu. "), `${cause}Entrée met la proposition à jour.`);
}
