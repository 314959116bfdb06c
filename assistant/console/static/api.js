// Requests to the JSON API.
import { csrfToken } from "./setup.js";

const TIMEOUT_MS = 15_000;

/**
 * Sends a request and resolves to {ok, status, body, trouble}. Never throws.
 * `trouble` is a failure worth retrying: "offline", "database", "busy" or "session".
 * Any other failure is a refusal, explained in `body.detail`.
 */
export async function request(method, path, body) {
  try {
    const response = await fetch(`/api/v1${path}`, {
      method,
      headers: { "Accept": "application/json", "Content-Type": "application/json", "X-CSRF-Token": csrfToken },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { status } = response;
    // An answer that is not JSON comes from a proxy: 413 means too big, and any other counts as offline.
    const answer = status === 413 ? { detail: "Le texte est trop long." } : await response.json();
    return { ok: status === 200, status, body: answer, trouble: troubleOf(status, answer.code) };
  } catch {
    return { ok: false, status: 0, body: { detail: "Le serveur ne répond pas." }, trouble: "offline" };
  }
}

export const get = (path) => request("GET", path);
export const post = (path, body) => request("POST", path, body);

function troubleOf(status, code) {
  if (status === 202 || code === "database_unavailable") return "database";
  if (status === 401 || status === 403) return "session";
  if (code === "busy" || status === 408 || status === 429) return "busy";
  return status >= 500 ? "offline" : null;
}
