import { h } from "../dom.js";

/** Shows `build(done)` in a modal dialog. Resolves to what `done` is given, or to undefined on Escape. */
export function openDialog(title, build) {
  return new Promise((resolve) => {
    const dialog = h("dialog", { "aria-label": title, "closedby": "any", "onclose": () => done() });
    function done(result) {
      dialog.close();
      dialog.remove();
      resolve(result);
    }
    const closeButton = h("button.quiet.small", { type: "button", onclick: () => done() }, "Fermer", h("kbd", "Échap"));
    dialog.append(h("header", h("h2", title), closeButton), h("div.stack", build(done)));
    document.body.append(dialog);
    dialog.showModal();
  });
}
