// The voice controls: two buttons, the level, the words being recognised, and warnings.

const MARKUP = `
  <div class="voice-controls">
    <button type="button" class="voice-push small" aria-pressed="false" aria-keyshortcuts="F8"
            title="Maintenir enfoncé pendant que vous parlez">Parler <kbd>F8</kbd></button>
    <button type="button" class="voice-hands-free small" aria-pressed="false" aria-keyshortcuts="F9"
            title="Écouter en continu">Mains libres <kbd>F9</kbd></button>
    <meter class="voice-level" aria-label="Niveau du micro" value="0"></meter>
    <button type="button" class="voice-more small quiet" aria-expanded="false" aria-controls="voice-upload"
            title="Ajouter un enregistrement à l’appel">Fichier</button>
  </div>
  <div class="voice-upload" id="voice-upload" hidden>
    <label>En stéréo, l’appelant est
      <select><option value="left">à gauche</option><option value="right">à droite</option></select>
    </label>
    <label>Enregistrement à ajouter à l’appel (60 min au plus)
      <input type="file" accept="audio/*,.wav,.mp3,.ogg,.opus,.m4a,.flac,.webm">
    </label>
  </div>
  <div class="voice-line"><p class="voice-status" role="status"></p><p class="voice-partial"></p></div>
  <p class="voice-delay notice warning" role="status"></p>
  <p class="voice-warning notice warning" role="alert"></p>`;

export class Panel {
  #element;
  // By stream: the last one may still be finishing when the next begins.
  #partials = new Map();
  #delays = new Map();

  constructor(element) {
    element.classList.add("voice");
    element.innerHTML = MARKUP;
    this.#element = element;
    this.push = this.#find(".voice-push");
    this.handsFree = this.#find(".voice-hands-free");
    this.file = this.#find("input");
    this.callerChannel = this.#find("select");
    const [more, upload] = [this.#find(".voice-more"), this.#find(".voice-upload")];
    const showUpload = (open) => {
      upload.hidden = !open;
      more.setAttribute("aria-expanded", open);
    };
    more.addEventListener("click", () => showUpload(upload.hidden));
    this.file.addEventListener("change", () => showUpload(false));
  }

  showMode(mode, listening) {
    this.push.setAttribute("aria-pressed", mode === "push");
    this.handsFree.setAttribute("aria-pressed", mode === "hands-free");
    this.inform(mode === "off" ? "" : listening ? "À l’écoute" : "Ouverture du micro…");
    if (mode === "off") this.showLevel(0);
  }

  showLevel(level) {
    this.#find(".voice-level").value = level;
  }

  showPartial(stream, text) {
    if (text) this.#partials.set(stream, text);
    else this.#partials.delete(stream);
    const line = this.#find(".voice-partial");
    line.textContent = [...this.#partials.values()].join(" ");
    line.scrollLeft = line.scrollWidth;
  }

  showDelay(stream, seconds) {
    if (seconds) this.#delays.set(stream, seconds);
    else this.#delays.delete(stream);
    const delay = Math.max(0, ...this.#delays.values());
    const warning = delay ? `La transcription a ${delay} s de retard : saisissez l’essentiel.` : "";
    this.#find(".voice-delay").textContent = warning;
  }

  inform(text) {
    this.#find(".voice-status").textContent = text;
  }

  warn(text) {
    this.#find(".voice-warning").textContent = text;
  }

  #find(selector) {
    return this.#element.querySelector(selector);
  }
}
