// The team room: polls for messages, and sends what is typed, in order.

const POLL_MS = 1000;
const byId = (id) => document.getElementById(id);
const { room, user } = byId("room").dataset;
const messagesUrl = `/exercices/messages?salle=${encodeURIComponent(room)}`;
const csrf = document.querySelector('meta[name="csrf-token"]').content;
const posts = byId("posts");
const input = byId("message");

let lastPosition = 0;
let sendQueue = Promise.resolve();
const errors = { sending: "", reading: "" };

function showError(kind, text) {
  errors[kind] = text;
  const shown = errors.sending || errors.reading;
  if (byId("trouble").textContent !== shown) byId("trouble").textContent = shown;
  byId("trouble").hidden = !shown;
}

async function request(url, options) {
  const response = await fetch(url, options).catch(() => null);
  if (response?.ok) return response;
  throw new Error(response?.status === 401 ? "session expirée, rechargez la page" : "le serveur ne répond pas");
}

function element(tag, text, properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

function renderPost(post) {
  const article = byId("post").content.firstElementChild.cloneNode(true);
  if (post.author) article.classList.add(post.author === user ? "mine" : "teammate");
  article.querySelector("strong").textContent = post.author ?? "Assistant";
  article.querySelector("time").textContent = post.time;
  for (const line of post.text.split("\n")) {
    const paragraph = article.querySelector(".lines").appendChild(element("p", line));
    if (!post.author) paragraph.dataset.sign = line.charAt(0);
  }
  for (const { title, payload } of post.buttons) {
    const button = element("button", title, { type: "button", className: "small" });
    article.querySelector(".choices").appendChild(button).dataset.send = payload;
  }
  return article;
}

function showPosts(newPosts) {
  if (!newPosts.length) return;
  const isAtBottom = posts.lastElementChild.offsetTop < posts.scrollTop + posts.clientHeight;
  byId("welcome")?.remove();
  posts.append(...newPosts.map(renderPost));
  lastPosition = newPosts.at(-1).position;
  // Scroll to the top of the last post, so that a long debrief is read from its start.
  if (isAtBottom || newPosts.some((post) => post.author === user)) posts.scrollTop = posts.lastElementChild.offsetTop;
}

function showState({ running, table, printable }) {
  for (const button of document.querySelectorAll("[data-while-running]")) button.disabled = !running;
  byId("launch").disabled = running;
  document.querySelectorAll(".casualties tbody tr").forEach((row, index) => {
    table[index].forEach((value, column) => { row.cells[column].textContent = value; });
  });
  Object.assign(byId("printable"), { href: printable ?? "", hidden: !printable });
}

async function refresh() {
  try {
    const news = await (await request(`${messagesUrl}&after=${lastPosition}`)).json();
    // A poll and the refresh after a send may overlap, and return the same posts.
    const newPosts = news.posts.filter((post) => post.position > lastPosition);
    if (newPosts.length || !lastPosition) showState(news);
    showPosts(newPosts);
    showError("reading", "");
  } catch (error) {
    showError("reading", `Salle injoignable : ${error.message}.`);
  }
}

function send(text) {
  input.focus();
  sendQueue = sendQueue.then(async () => {
    try {
      const headers = { "Content-Type": "application/json", "X-CSRF-Token": csrf };
      await request(messagesUrl, { method: "POST", headers, body: JSON.stringify({ text }) });
      showError("sending", "");
      await refresh();
    } catch (error) {
      input.value ||= text;
      showError("sending", `« ${text} » n’est pas parti : ${error.message}.`);
    }
  });
}

byId("composer").addEventListener("submit", (event) => {
  event.preventDefault();
  const text = input.value.trim();
  input.value = "";
  if (text) send(text);
});

byId("launcher").addEventListener("submit", (event) => {
  event.preventDefault();
  send(`exercice ${event.target.scenario.value}`.trim());
});

byId("room").addEventListener("click", (event) => {
  if (event.target.dataset.send) send(event.target.dataset.send);
});

(async function poll() {
  await refresh();
  setTimeout(poll, POLL_MS);
})();
