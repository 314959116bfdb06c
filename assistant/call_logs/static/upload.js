// Sends the chosen files one after the other, and shows each one's progress as the server reports it.

const MAX_BAD_ROWS = 500;
const INTERRUPTED = "Import interrompu. Relancez-le : les appels déjà importés ne seront pas doublés.";

const form = document.querySelector("#upload");
const results = document.querySelector("#results");

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const button = form.querySelector("button");
  button.disabled = true;
  results.replaceChildren();
  for (const file of [...form.elements.file.files]) await send(file, [], newCard(file));
  button.disabled = false;
});

function newCard(file) {
  const card = document.querySelector("#result").content.firstElementChild.cloneNode(true);
  card.querySelector("h2").textContent = file.name;
  card.querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    const columns = new FormData(event.target).getAll("column");
    if (columns.length) send(file, columns, card);
  });
  results.append(card);
  return card;
}

async function send(file, columns, card) {
  const bar = card.querySelector("progress");
  bar.hidden = false;
  card.querySelector("form").hidden = true;
  showStatus(card, "Envoi…");
  let outcome = { error: INTERRUPTED };
  try {
    for await (const progress of upload(file, columns)) {
      if (progress.done) outcome = progress;
      else showProgress(card, progress);
    }
  } catch {
    // The connection broke: `outcome` already says so.
  }
  bar.hidden = true;
  showOutcome(card, outcome);
}

async function* upload(file, columns) {
  if (file.size > Number(form.dataset.maxBytes)) {
    yield { done: true, error: "Ce fichier est trop gros pour la page : importez-le avec « cta import »." };
    return;
  }
  const body = new FormData();
  body.append("file", file);
  body.append("caller_channel", form.elements.caller_channel.value);
  for (const column of columns) body.append("column", column);
  const headers = { "X-CSRF-Token": document.querySelector("meta[name=csrf-token]").content };
  const response = await fetch("/import", { method: "POST", body, headers });
  if (!response.ok) {
    yield { done: true, error: (await response.json()).detail };
    return;
  }
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

function showProgress(card, progress) {
  const read = progress.added + progress.known + progress.refused;
  if (progress.total) card.querySelector("progress").value = read / progress.total;
  showStatus(card, `Lignes lues : ${read}`);
  const list = card.querySelector("ul");
  for (const row of progress.bad_rows.slice(0, MAX_BAD_ROWS - list.children.length)) list.append(element("li", row));
  list.hidden = !list.children.length;
}

function showOutcome(card, { error, summary, notes = [], columns, added, known, refused }) {
  const counted = added || known || refused ? summary : "";
  const shortened = refused > MAX_BAD_ROWS ? `Les ${MAX_BAD_ROWS} premières sont listées.` : "";
  const cause = columns ? error[0].toUpperCase() + error.slice(1) : error;
  const tone = columns ? "info" : error ? "danger" : refused || notes.length ? "warning" : "success";
  showStatus(card, [cause, counted, shortened].filter(Boolean).join(" "), tone);
  const list = card.querySelector("ul");
  if (!columns) list.prepend(...notes.map((note) => element("li", note)));
  list.hidden = !list.children.length;
  if (columns) {
    card.querySelector("fieldset div").replaceChildren(...columns.map(columnChoice));
    card.querySelector("form").hidden = false;
  }
}

function columnChoice(name) {
  const label = element("label", name);
  label.className = "check";
  label.prepend(Object.assign(document.createElement("input"), { type: "checkbox", name: "column", value: name }));
  return label;
}

function showStatus(card, text, tone) {
  const status = card.querySelector("[role=status]");
  status.textContent = text;
  status.className = tone ? `notice ${tone}` : "muted";
}

function element(tag, textContent) {
  return Object.assign(document.createElement(tag), { textContent });
}
