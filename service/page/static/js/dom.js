/**
 * Describes elements and patches the document to match, so that focus survives. Strings are only ever text.
 */

import { refresh } from "./state.js";

/**
 * @typedef {(event: Event & {target: HTMLInputElement}) => unknown} Handler
 * @typedef {{onclick?: Handler, oninput?: Handler, onchange?: Handler, onsubmit?: Handler,
 *   style?: Record<string, string>, [name: string]: unknown}} Props
 * @typedef {{tag: string, props: Props, children: Child[]}} Tag
 * @typedef {Tag | string | number | false | null | undefined} Child
 * @typedef {Child | Child[] | (Child | Child[])[]} Content
 */

const SVG = "http://www.w3.org/2000/svg";
const IDENTITY = ["id", "type", "data-key"]; // an element that differs in one of these is another
/** @type {WeakMap<Node, Tag>} */
const described = new WeakMap();

/**
 * @param {string} selector a tag and its classes, as in `p.hint`
 * @param {Props | null} [props]
 * @param {Content[]} children
 * @returns {Tag}
 */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split(".");
  const names = [...classes, props?.class].filter(Boolean).join(" ");
  return { tag, props: { ...props, class: names || undefined }, children: children.flat(2) };
}

/** @param {Element} parent @param {Content} content */
export function patch(parent, content) {
  const children = [content].flat(2);
  const nodes = [...parent.childNodes];
  children.forEach((child, index) => {
    const old = nodes[index];
    const node = child && typeof child === "object" ? element(parent, old, child) : text(old, child);
    if (!old) parent.append(node);
    else if (node !== old) old.replaceWith(node);
  });
  nodes.slice(children.length).forEach((node) => node.remove());
}

/**
 * An absent child is empty text, so that its siblings keep their places.
 * @param {Node | undefined} old
 * @param {Child} child
 */
function text(old, child) {
  const data = child || child === 0 ? String(child) : "";
  if (!(old instanceof Text)) return new Text(data);
  if (old.data !== data) old.data = data;
  return old;
}

/**
 * @param {Element} parent
 * @param {Node | undefined} old
 * @param {Tag} next
 */
function element(parent, old, next) {
  const last = old && described.get(old);
  const kept = last?.tag === next.tag && IDENTITY.every((name) => last.props[name] === next.props[name]);
  const node = kept ? /** @type {HTMLElement} */ (old) : create(parent, next.tag);
  const before = kept ? last.props : {};
  described.set(node, next);
  for (const name of Object.keys({ ...before, ...next.props })) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), dispatch);
    else if (name === "style") restyle(node, next.props.style);
    else if (before[name] !== next.props[name] && name !== "value")
      setAttribute(node, name, next.props[name]);
  }
  patch(node, next.children);
  if (node instanceof HTMLInputElement) node.checked = Boolean(next.props.checked);
  // What is being typed is left alone: "1." would otherwise turn into "1".
  const typing = node instanceof HTMLInputElement && node === document.activeElement;
  if ("value" in next.props && !typing) {
    if (next.props.value === undefined) node.removeAttribute("value");
    else if (!(node instanceof HTMLTextAreaElement && node.value === next.props.value))
      Object.assign(node, { value: next.props.value });
  }
  return node;
}

/** @param {Element} parent @param {string} tag */
function create(parent, tag) {
  const drawn = tag === "svg" || parent.namespaceURI === SVG;
  return drawn ? document.createElementNS(SVG, tag) : document.createElement(tag);
}

/**
 * @param {Element} node
 * @param {string} name
 * @param {unknown} value
 */
function setAttribute(node, name, value) {
  if (value === undefined || (value === false && !name.startsWith("aria-"))) node.removeAttribute(name);
  else node.setAttribute(name, String(value));
}

/**
 * A style attribute would break the Content-Security-Policy.
 * @param {ElementCSSInlineStyle} node
 */
function restyle(node, style = /** @type {Record<string, string>} */ ({})) {
  node.style.cssText = "";
  for (const [name, value] of Object.entries(style)) node.style.setProperty(name, value);
}

/** @this {Element} @param {Event} event */
function dispatch(event) {
  const handler = described.get(this)?.props[`on${event.type}`];
  if (event.type === "submit") event.preventDefault();
  if (typeof handler === "function") handler(event);
  refresh();
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}
