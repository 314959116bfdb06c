import { engineList } from "../wording.js";

/** What an assessment asks the call taker to agree to, as a string to compare. Null while there is no proposal. */
export function gist({ nature, departure, proposed_departure, lighter_than_proposed, refer_to }) {
  if (!nature && !departure) return null;
  const sent = departure ? `${departure.code} ${engineList(departure.engines)}` : `NONE ${refer_to}`;
  return lighter_than_proposed ? `${sent}, not ${engineList(proposed_departure.engines)}` : sent;
}
