// Building the page. Strings always become text nodes, never markup.

export const byId = (id) => document.getElementById(id);

/** h("li.line", {title: "…", onclick}, children…). Attributes are optional; null, false and "" are left out. */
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
export function command(action, argument, attributes, ...content) {
  return h("button", { "type": "button", "data-action": action, "data-argument": argument, ...attributes }, content);
}

/** Leaves alone what has not changed, so that nothing flickers or is read out twice; keeps the focus otherwise. */
export function fill(element, ...content) {
  const fresh = element.cloneNode(false);
  fresh.append(...nodes(content));
  if (fresh.isEqualNode(element)) return;
  const controls = () => [...element.querySelectorAll("button, a")];
  const focused = controls().indexOf(document.activeElement);
  element.replaceChildren(...fresh.childNodes);
  if (focused >= 0) (controls()[focused] ?? byId("entry")).focus({ preventScroll: true });
}

/** The text with a <mark> on each span. Spans count code points, as Python does, and may overlap or follow on. */
export function marked(text, spans) {
  const characters = [...text];
  const parts = [];
  let done = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    const [gap, words] = [characters.slice(done, from).join(""), characters.slice(from, end).join("")];
    if (parts.length && !gap.trim()) parts.at(-1).append(gap, words);
    else parts.push(gap, h("mark", words));
    done = end;
  }
  return [...parts, characters.slice(done).join("")];
}

const isNothing = (value) => value == null || value === false || value === "";
const nodes = (content) => content.flat(Infinity).filter((part) => !isNothing(part));
