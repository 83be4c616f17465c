/** Where a sector's notices go, and whether they arrive. */

import { open, pathOf, settingsOf } from "../actions/orders.js";
import { attempt, post, remove } from "../api.js";
import { h } from "../dom.js";
import { byName, list, moment, nameOf } from "../format.js";
import { live, reread } from "../live.js";
import { language, t } from "../texts/index.js";
import { placesOf } from "./amend.js";
import { button, hint, note, plainly, row, section, selectField, textField, workButton } from "./controls.js";

const form = { precinct: "", channel: "", address: "" };

/** @param {Api.Sector} sector @returns {Api.Contacts | undefined} */
const contactsOf = (sector) => live(`${pathOf(sector)}/contacts`);

/** @param {Api.Contact} contact */
const isFailing = ({ delivery }) => delivery && delivery.status !== "delivered";

/** @param {Api.Sector} sector */
export function failingNotices(sector) {
  const failing = contactsOf(sector)?.items.filter(isFailing) ?? [];
  const whom = failing.map(({ precinct }) =>
    precinct ? nameOf(placesOf(sector).precincts, precinct) : t.contacts.planners,
  );
  const see = button(t.contacts.see, () => open(settingsOf(sector)), { class: "link" });
  return failing.length > 0 && note("warning", t.contacts.failing(list([...new Set(whom)])), " ", see);
}

/** @param {Api.Sector} sector */
export function contactsSection(sector) {
  const { channels, items = [] } = contactsOf(sector) ?? {};
  if (!channels) return undefined;
  const [path, { precincts }] = [`${pathOf(sector)}/contacts`, placesOf(sector)];
  const channel = channels.includes(form.channel) ? form.channel : channels[0];
  /** @param {Api.ContactRequest} contact */
  const add = (contact) =>
    attempt(async () => {
      await post(path, contact);
      form.address = "";
      await reread();
    });
  const listed = items.map((contact) => {
    const { id, delivery, ...request } = contact;
    const drop = () => attempt(() => remove(`${path}/${id}`).then(reread));
    return h(
      "li",
      { "data-key": id },
      h(
        "div",
        null,
        h("b", null, contact.precinct ? nameOf(precincts, contact.precinct) : t.contacts.planners),
        delivery &&
          h(
            "span.tag",
            { class: isFailing(contact) ? "warning" : "good" },
            t.contacts.statuses[delivery.status],
          ),
        h("small", null, [contact.address, delivery && moment(delivery.at)].filter(Boolean).join(" · ")),
        isFailing(contact) && button(t.contacts.again, () => add(request), { class: "link" }),
      ),
      button("✕", drop, { class: "quiet icon", "aria-label": t.removeThis(contact.address) }),
    );
  });
  const apply = plainly;
  const submit = () =>
    add({ precinct: form.precinct || undefined, channel, address: form.address.trim(), language });
  const choices = channels.map((each) => [each, each === "email" ? t.contacts.email : each]);
  return section(
    t.contacts.title,
    hint(channels.length ? t.contacts.hint : t.contacts.noChannel),
    h("ul.shelf.contacts", null, listed),
    channels.length > 0 && [
      row(
        selectField(
          t.contacts.whom,
          "/precinct",
          form.precinct,
          [["", t.contacts.planners], ...byName(precincts)],
          (id) => (form.precinct = id),
          { apply },
        ),
        channels.length > 1 &&
          selectField(t.contacts.channel, "/channel", channel, choices, (name) => (form.channel = name), {
            apply,
          }),
        textField(t.contacts.address, "/address", form.address, (typed) => (form.address = typed), { apply }),
      ),
      workButton(t.contacts.add, submit, { off: !form.address.trim() }),
    ],
  );
}
