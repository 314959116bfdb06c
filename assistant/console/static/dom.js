// Helpers that build the page's elements. Strings always become text nodes, never markup.

export const byId = (id) => document.getElementById(id);

/**
 * Creates an element: h("li.line", {title: "…", onclick}, children…).
 * Attributes are optional; null, false and "" are left out.
 */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (!isNothing(value)) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(content));
  return element;
}

/** A button that runs the action of that name, in actions.js. */
export function actionButton(action, argument, attributes, ...content) {
  return h("button", { "type": "button", "data-action": action, "data-argument": argument, ...attributes }, content);
}

/** Sets an element's content and keeps the focus. Skips equal content, so nothing flickers or is read out twice. */
export function fill(element, ...content) {
  const updated = element.cloneNode(false);
  updated.append(...nodes(content));
  if (updated.isEqualNode(element)) return;
  const controls = () => [...element.querySelectorAll("button, a")];
  const focused = controls().indexOf(document.activeElement);
  element.replaceChildren(...updated.childNodes);
  if (focused >= 0) (controls()[focused] ?? byId("entry")).focus({ preventScroll: true });
}

/** The text with a <mark> on each span. Spans count code points, as Python does, and may overlap or touch. */
export function highlighted(text, spans) {
  const characters = [...text];
  const parts = [];
  let position = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= position) continue;
    const from = Math.max(start, position);
    const [gap, words] = [characters.slice(position, from).join(""), characters.slice(from, end).join("")];
    if (parts.length && !gap.trim()) parts.at(-1).append(gap, words);
    else parts.push(gap, h("mark", words));
    position = end;
  }
  return [...parts, characters.slice(position).join("")];
}

const isNothing = (value) => value == null || value === false || value === "";
const nodes = (content) => content.flat(Infinity).filter((part) => !isNothing(part));
