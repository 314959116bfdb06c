// The dialog that searches natures and departures by code or by words.
import { get } from "../api.js";
import { engineList } from "../wording.js";
import { pick } from "./picker.js";

export async function searchCode(call) {
  call.submit();
  const choice = await pick({ title: "Chercher un code", field: "Code ou mots", options: search });
  if (choice) call.add({ type: "correction", ...choice });
}

async function search(text) {
  if (!text) return [{ label: "Par exemple : C04.02, 3310, chute, ascenseur." }];
  const { ok, body } = await get(`/codes?q=${encodeURIComponent(text.slice(0, 200))}`);
  if (!ok) return [{ label: body.detail }];
  return body.length ? body.map(option) : [{ label: "Aucun code ne correspond." }];
}

function option({ kind, code, label, path, engines }) {
  const detail = kind === "nature" ? `Nature : ${path[0]}` : `Départ : ${engineList(engines)}`;
  return { code, label, detail, value: { [kind]: code } };
}
