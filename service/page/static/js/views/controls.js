/** The parts that every screen is made of. A field's id is its JSON pointer, so the API's faults find it. */

import { h } from "../dom.js";
import { isBusy } from "../jobs.js";
import { faultsAt } from "../problems.js";
import { workspace, addressParts, edit, goTo, select } from "../state.js";
import { t } from "../texts/index.js";

/**
 * @typedef {import("../dom.js").Content} Content
 * @typedef {import("../dom.js").Props} Props
 * @typedef {Props & {hint?: string, unlabelled?: boolean, apply?: (change: () => unknown) => unknown}} FieldOptions
 */

/**
 * One that is `off` keeps its place in the tab order.
 * @param {Content} label
 * @param {() => unknown} action
 * @param {Props} [props]
 */
export function button(label, action, { off, ...props } = {}) {
  return h(
    "button",
    { type: "button", "aria-disabled": off ? true : undefined, onclick: () => off || action(), ...props },
    label,
  );
}

/**
 * Starts work, so it waits for other work to end.
 * @param {string} label
 * @param {() => unknown} action
 * @param {Props} [props]
 */
export const workButton = (label, action, props) =>
  button(label, action, { ...props, off: isBusy() || props?.off });

/** @param {import("../state.js").Step} step */
export const nextButton = (step) =>
  button(`${t.next(t.steps[step])} →`, () => goTo(step), { class: "primary" });

/**
 * It goes through the address, as the browser's own Back and Forward do.
 * @param {import("../state.js").Step} step
 * @param {Content} content
 */
export function stepLink(step, content, current = workspace.step === step) {
  /** @param {Event} event */
  const onclick = (event) => {
    event.preventDefault();
    const [shown, , opened] = addressParts();
    if (shown !== step || opened) history.pushState(null, "", `#${step}`);
    dispatchEvent(new HashChangeEvent("hashchange"));
  };
  return h("a", { href: `#${step}`, "aria-current": current ? "step" : undefined, onclick }, content);
}

export const backButton = () => button(`← ${t.back}`, () => select(undefined), { class: "quiet back" });

/** @param {string} what @param {() => unknown} change */
export function removeButton(what, change) {
  return button("✕", () => edit(change), {
    class: "quiet icon",
    "aria-label": t.removeThis(what),
    title: t.remove,
  });
}

/**
 * @param {Content} label
 * @param {boolean} pressed
 * @param {() => unknown} action
 */
export const chip = (label, pressed, action) =>
  button(label, action, { class: "chip", "aria-pressed": pressed });

/** @param {string} label @param {Content} chips */
export function chipGroup(label, chips) {
  return h("fieldset", null, h("legend", null, label), h("div.chips", null, chips));
}

/**
 * @param {string} label
 * @param {string} accept
 * @param {(file: File) => unknown} action
 */
export function fileButton(label, accept, action) {
  /** @param {Event & {target: HTMLInputElement}} event */
  const onchange = ({ target }) => {
    const file = target.files?.[0];
    target.value = ""; // so that the same file can be chosen again
    if (file) action(file);
  };
  return h(
    "label.button",
    null,
    label,
    h("input.unseen", { type: "file", accept, disabled: isBusy(), onchange }),
  );
}

/** @param {string} pointer */
export function faultNote(pointer) {
  const faults = faultsAt(pointer);
  return faults.length > 0 && h("p.fault", { id: `${pointer}:fault` }, faults.join(" "));
}

/**
 * @param {string} tag
 * @param {string} label
 * @param {string} id
 * @param {FieldOptions} options
 * @param {Content} [content]
 */
function field(tag, label, id, { hint, unlabelled, apply, ...props }, content) {
  const fault = faultNote(id);
  const notes = [fault && `${id}:fault`, hint && `${id}:hint`].filter(Boolean).join(" ");
  return h(
    "div.field",
    null,
    h("label", { for: id, class: unlabelled && "unseen" }, label),
    h(tag, { id, "aria-invalid": Boolean(fault), "aria-describedby": notes || undefined, ...props }, content),
    fault,
    hint && h("p.hint", { id: `${id}:hint` }, hint),
  );
}

/**
 * For changes that no plan depends on.
 * @param {() => unknown} change
 */
export const plainly = (change) => change();

/**
 * @param {string} label
 * @param {string} id
 * @param {string | undefined} value
 * @param {(value: string) => unknown} set
 * @param {FieldOptions} [options]
 */
export function textField(label, id, value, set, options = {}) {
  const { apply = edit } = options;
  const oninput = /** @type {import("../dom.js").Handler} */ ({ target }) => apply(() => set(target.value));
  return field("input", label, id, {
    type: "text",
    autocomplete: "off",
    value: value ?? "",
    oninput,
    ...options,
  });
}

/**
 * An empty field gives NaN.
 * @param {string} label
 * @param {string} id
 * @param {number | undefined} value
 * @param {(value: number) => unknown} set
 * @param {FieldOptions} [options]
 */
export function numberField(label, id, value, set, options) {
  const text = Number.isFinite(value) ? String(value) : "";
  return textField(label, id, text, (typed) => set(parseFloat(typed)), {
    type: "number",
    step: "any",
    ...options,
  });
}

/** @param {number} value */
export const optional = (value) => (Number.isNaN(value) ? undefined : value);

export const WHOLE = { min: 1, step: 1, inputmode: "numeric" };

/**
 * @param {string} label
 * @param {string} id
 * @param {string} value
 * @param {string[][]} choices values and labels
 * @param {(value: string) => unknown} set
 * @param {FieldOptions} [options]
 */
export function selectField(label, id, value, choices, set, options = {}) {
  const { apply = edit } = options;
  const onchange = /** @type {import("../dom.js").Handler} */ ({ target }) => apply(() => set(target.value));
  const items = choices.map(([value, text]) => h("option", { value }, text));
  return field("select", label, id, { value, onchange, ...options }, items);
}

/**
 * @param {string} label
 * @param {string} id
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} set
 * @param {FieldOptions} [options]
 */
export function checkField(label, id, checked, set, options) {
  const { apply = edit } = options ?? {};
  const onchange = /** @type {import("../dom.js").Handler} */ ({ target }) =>
    apply(() => set(target.checked));
  const made = field("input", label, id, { type: "checkbox", checked, onchange, ...options });
  return { ...made, props: { class: "field check" } };
}

/** @param {string} title @param {Content[]} content */
export const section = (title, ...content) => h("section", null, h("h2", null, title), ...content);

/** @param {string} title @param {Content[]} content */
export const folded = (title, ...content) =>
  h("details", { "data-key": title }, h("summary", null, title), ...content);

/** @param {Content[]} content */
export const row = (...content) => h("div.row", null, ...content);

/** @param {Content} text */
export const hint = (text) => h("p.hint", null, text);

/** @param {"info" | "warning"} tone @param {Content[]} content */
export const note = (tone, ...content) => h(`div.note.${tone}`, null, ...content);

/** @param {string[]} texts */
export function warnings(texts) {
  return (
    texts.length > 0 &&
    note(
      "warning",
      h(
        "ul",
        null,
        texts.map((text) => h("li", null, text)),
      ),
    )
  );
}

/**
 * @param {string} title
 * @param {string} text
 * @param {Content[]} actions
 */
export function empty(title, text, ...actions) {
  return h("div.empty", null, h("h2", null, title), h("p", null, text), h("div.actions", null, ...actions));
}

export const loading = () => h("p.loading", null, t.loading);

/** @param {string} title of the thing being edited, which takes the focus */
export const selectedTitle = (title) => h("h2.selected", { id: "selected", tabindex: -1 }, title);

/**
 * @param {Content[]} headings
 * @param {Content[][]} rows each begins with its own heading
 * @param {string} [kind]
 */
export function table(headings, rows, kind) {
  return h(
    "table",
    { class: kind },
    h(
      "thead",
      null,
      h(
        "tr",
        null,
        headings.map((heading) => h("th", { scope: "col" }, heading)),
      ),
    ),
    h(
      "tbody",
      null,
      rows.map(([first, ...rest]) =>
        h(
          "tr",
          null,
          h("th", { scope: "row" }, first),
          rest.map((cell) => h("td", null, cell)),
        ),
      ),
    ),
  );
}

/**
 * It can be scrolled by keyboard.
 * @param {string} label
 * @param {Content} content
 */
export const scroller = (label, content) =>
  h("div.scroller", { role: "group", tabindex: 0, "aria-label": label }, content);

/** @param {number} share @param {string} [background] */
export function bar(share, background) {
  return h(
    "span.bar",
    null,
    h("i", { style: { width: `${100 * share}%`, ...(background && { background }) } }),
  );
}
