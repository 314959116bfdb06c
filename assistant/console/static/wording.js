// Formats times, engines and facts in French.
import { setup } from "./setup.js";

const TIME = new Intl.DateTimeFormat("fr-FR", { timeStyle: "medium", timeZone: setup.timeZone });
const SERVICES = { samu: "SAMU (15)", police: "police (17)" };

export const timeOf = (moment) => TIME.format(new Date(moment));
export const minutesAndSeconds = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;

/** A share as a percentage. Never 0 % or 100 %, since the model is never certain. */
export function percent(share) {
  if (share > 0.99) return ">\u00a099\u00a0%";
  if (share < 0.01) return "<\u00a01\u00a0%";
  return `${Math.round(share * 100)}\u00a0%`;
}

/** The text with no-break spaces at French punctuation, so that no line starts with "?" or ends with "«". */
export const noBreakSpaces = (text) => text.replace(/ ([?!:;»])/g, "\u00a0$1").replaceAll("« ", "«\u00a0");

export function engineName({ code, count, alternatives = [] }) {
  return (count > 1 ? `${count} ` : "") + [code, ...alternatives].join(" ou ");
}

export const engineList = (engines) => engines.map(engineName).join(", ") || "aucun engin";
export const referrals = (services) => services.map((name) => SERVICES[name.toLowerCase()] ?? name).join(", ");
export const factLabel = (name) => setup.facts[name]?.label ?? name;

export function factValue(name, value) {
  if (value == null) return "ne sait pas";
  if (typeof value === "boolean") return value ? "oui" : "non";
  return new Map(setup.facts[name]?.values).get(value) ?? String(value);
}
