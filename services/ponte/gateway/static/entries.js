// The Memory and Glossary views, and the dialog that adds or changes an entry.

import { action, call, memory, write } from "./api.js";
import { attempt, byId, counted, html, sentence, submitOnEnter, toast } from "./dom.js";
import { editTree } from "./tct-editor.js";

const PAGE = 50;
const KINDS = {
  example: {
    one: "an example",
    help: "A sentence and its translation. Ponte reuses it whole, and reuses its phrases in other sentences.",
  },
  term: { one: "a term", help: "A term wins over every other translation, in any inflected form." },
  pattern: {
    one: "a pattern",
    help: "A phrase learned from corrections, or written by you. * stands for any phrase: dar entrada em * → 提交至 *",
  },
};

let kind = "example";
let latest = 0;

export function showEntries(view) {
  kind = view === "glossary" ? "term" : byId("kinds").querySelector(":checked").value;
  byId("kinds").hidden = view === "glossary";
  byId("entries-title").textContent = view === "glossary" ? "Glossary" : "Memory";
  byId("entries-help").textContent = KINDS[kind].help;
  byId("entry-add").textContent = `Add ${KINDS[kind].one}`;
  byId("entries").replaceChildren();
  load(0);
}

async function load(offset) {
  const turn = ++latest;
  const q = byId("search").value.trim();
  const query = new URLSearchParams({ q, kind, offset, limit: PAGE + 1 });
  const { entries = [], counts, error } = await call("GET", `memory?${query}`).catch((error) => ({ error }));
  if (turn !== latest) return;
  if (!offset) byId("entries").replaceChildren();
  byId("entries").append(...entries.slice(0, PAGE).map(entryRow));
  byId("more-entries").hidden = entries.length <= PAGE;
  byId("entries-count").textContent = counts ? counted(counts[kind], kind) : "";
  byId("no-entries").hidden = entries.length > 0;
  const nothing = q ? "Nothing matches this search." : `No ${kind}s yet.`;
  byId("no-entries").textContent = error ? sentence(error.message) : nothing;
}

function entryRow(entry) {
  const remove = async () => {
    if (!confirm(`Delete this ${entry.kind}?\n\n${entry.source}`)) return;
    await write("DELETE", `memory/${entry.id}`);
    toast("Deleted.");
  };
  const actions = [
    action("Edit", () => editEntry(entry), { writes: true }),
    action("Delete", ({ currentTarget }) => attempt(currentTarget, null, remove), { writes: true }),
  ];
  if (entry.kind === "example") {
    actions.unshift(action("Tree", ({ currentTarget }) => attempt(currentTarget, null, () => editTree(entry.id))));
  }
  return html(
    "li",
    { class: "entry" },
    html("div", { class: "source", lang: "pt" }, entry.source),
    html("div", { class: "target", lang: "zh-Hant" }, entry.target),
    html("div", { class: "actions" }, ...actions),
  );
}

/** An entry with no id is new. */
export function editEntry({ id, kind, source = "", target = "", note, weight }, onSaved) {
  const form = byId("entry-form");
  const alert = form.querySelector(".error");
  byId("entry-title").textContent = id ? `Edit this ${kind}` : `Add ${KINDS[kind].one}`;
  byId("entry-help").textContent = KINDS[kind].help;
  byId("entry-source").value = source;
  byId("entry-target").value = target;
  alert.replaceChildren();
  form.onsubmit = (event) => {
    event.preventDefault();
    attempt(byId("entry-save"), alert, async () => {
      const entry = { kind, note, weight, source: byId("entry-source").value, target: byId("entry-target").value };
      await (id ? write("PUT", `memory/${id}`, entry) : write("POST", "memory", entry));
      byId("entry-dialog").close();
      toast(sentence(`${kind} saved`));
      onSaved?.();
    });
  };
  byId("entry-dialog").showModal();
  byId(source ? "entry-target" : "entry-source").focus();
}

let typing;
byId("search").oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(() => load(0), 200);
};
byId("kinds").onchange = () => showEntries("memory");
byId("more-entries").onclick = () => load(byId("entries").children.length);
byId("entry-add").onclick = () => editEntry({ kind });
submitOnEnter(byId("entry-source"));
submitOnEnter(byId("entry-target"));
memory.addEventListener("change", () => byId("entries-view").hidden || load(0));
