// Adds a recording to the current call: chosen in the panel, or dropped on it.

export function setUpUpload(element, panel, host) {
  async function upload(file) {
    if (!file || panel.file.disabled) return;
    panel.file.disabled = true;
    panel.warn("");
    panel.inform(`Transcription de ${file.name}…`);
    try {
      const count = await send(file, panel.callerChannel.value, host);
      panel.inform(`${file.name} : ${count ? `${count} phrase${count > 1 ? "s" : ""}` : "aucune parole"}.`);
    } catch (error) {
      panel.inform("");
      panel.warn(`${file.name} : ${error instanceof TypeError ? "le serveur ne répond pas." : error.message}`);
    } finally {
      panel.file.disabled = false;
      panel.file.value = "";
    }
  }

  panel.file.addEventListener("change", () => upload(panel.file.files[0]));
  element.addEventListener("dragover", (event) => event.preventDefault());
  element.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer.files.length > 1) panel.warn("Un appel reçoit un enregistrement à la fois.");
    else upload(event.dataTransfer.files[0]);
  });
}

/** Uploads the file, and resolves to the number of lines transcribed. */
async function send(file, callerChannel, host) {
  const callId = await host.ensureCall();
  const response = await fetch(`/api/v1/calls/${encodeURIComponent(callId)}/audio?caller_channel=${callerChannel}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream", "X-CSRF-Token": host.csrfToken },
    body: file,
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) throw new Error(typeof answer.detail === "string" ? answer.detail : `erreur ${response.status}.`);
  await host.refresh(callId);
  return answer.transcript.length;
}
