// One segment's row: the two texts with their alignment, the evidence, and its correction.

import { action, call } from "./api.js";
import { attempt, html, submitOnEnter } from "./dom.js";
import { explain } from "./explanation.js";

const DOUBTFUL_BELOW = 0.5;
const OBJECT = "\ufffc";
const OBJECT_SHOWN = "▣";

export const ORIGINS = {
  memory: "A stored translation of this very sentence",
  examples: "Put together from stored examples",
  rules: "Translated by the grammar, as a whole sentence",
  fragments: "No full parse: translated piece by piece",
};

export const isDoubtful = (segment) =>
  segment.confidence < DOUBTFUL_BELOW || segment.origin === "fragments" || segment.unknown.length > 0;

export function originBadge(origin, count) {
  const name = origin[0].toUpperCase() + origin.slice(1);
  return html("span", { class: `origin ${origin}`, title: ORIGINS[origin] }, count ? `${name} ${count}` : name);
}

export function segmentRow(segment, index, script, correct) {
  const source = pieces(segment, segment.source, 0);
  const target = pieces(segment, segment.target, 2);
  const percent = `${Math.round(100 * segment.confidence)}%`;
  const confidence = html("span", { class: "confidence", title: "Confidence" }, percent);
  confidence.style.setProperty("--share", percent);
  const row = html(
    "li",
    { class: `segment${isDoubtful(segment) ? " doubtful" : ""}`, "data-index": index },
    html("span", { class: "number" }, index + 1),
    html("div", { class: "source", lang: "pt" }, ...source.map((piece) => piece.node)),
    html("div", { class: "target", lang: script }, ...target.map((piece) => piece.node)),
    html("div", { class: "evidence-of" }, originBadge(segment.origin), confidence),
    html(
      "div",
      { class: "actions" },
      action("Correct", () => openCorrection(row, segment, script, correct), { writes: true }),
      action("Tree", ({ currentTarget }) => attempt(currentTarget, null, () => explain(segment.source, script))),
    ),
  );
  const all = [...source, ...target];
  const light = (links) => {
    for (const piece of all) piece.node.classList.toggle("lit", piece.links.some((link) => links.includes(link)));
  };
  for (const piece of all) {
    piece.node.onmouseenter = () => light(piece.links);
    piece.node.onmouseleave = () => light([]);
  }
  return row;
}

/** Cuts a text wherever a link or an unknown word starts or ends. Positions count code points. */
function pieces(segment, text, column) {
  const characters = [...text];
  const unknown = segment.unknown.flatMap((word) => {
    const escaped = word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const whole = new RegExp(`(?<!\\p{Script=Latin})${escaped}(?!\\p{Script=Latin})`, "giu");
    return [...text.matchAll(whole)].map((match) => {
      const start = [...text.slice(0, match.index)].length;
      return [start, start + [...match[0]].length];
    });
  });
  const bounds = segment.alignment.flatMap((link) => link.slice(column, column + 2));
  const cuts = [...new Set([0, characters.length, ...bounds, ...unknown.flat()])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, at) => {
    const start = cuts[at];
    const node = html("span", {}, characters.slice(start, end).join("").replaceAll(OBJECT, OBJECT_SHOWN));
    const word = unknown.find(([from, to]) => from <= start && end <= to);
    if (word) {
      node.className = "unknown";
      node.title = "Not in the lexicon";
      node.dataset.word = characters.slice(...word).join("");
    }
    return { node, links: segment.alignment.filter((link) => link[column] <= start && end <= link[column + 1]) };
  });
}

async function openCorrection(row, segment, script, correct) {
  const field = html("textarea", { lang: script, "aria-label": "Correction", spellcheck: "false", required: "" });
  const show = (text) => {
    field.value = text.replaceAll(OBJECT, OBJECT_SHOWN);
    field.focus();
  };
  const alert = html("p", { class: "error", role: "alert" });
  const save = html("button", { class: "primary" }, "Save correction");
  const cancel = html("button", { type: "button", onclick: () => form.remove() }, "Cancel");
  const hint = html("span", { class: "quiet spring" }, "Enter saves, Esc cancels.");
  const form = html("form", { class: "correction" }, field, alert, html("footer", {}, hint, cancel, save));
  form.onsubmit = (event) => {
    event.preventDefault();
    const typed = field.value.trim();
    const text = segment.source.includes(OBJECT) ? typed.replaceAll(OBJECT_SHOWN, OBJECT) : typed;
    attempt(save, alert, () => correct(segment.source, text));
  };
  form.onkeydown = (event) => {
    if (event.key === "Escape" && !event.isComposing) form.remove();
  };
  submitOnEnter(field);
  row.append(form);
  show(segment.target);

  // Alternatives are a courtesy: without them the correction still works.
  const asked = { text: segment.source, target: script, lines: true, alternatives: 3 };
  const { segments } = await call("POST", "translate", asked).catch(() => ({}));
  for (const other of segments?.length === 1 ? segments[0].alternatives : []) {
    const attributes = { class: "alternative", type: "button", lang: script, title: "Use this alternative" };
    form.append(html("button", { ...attributes, onclick: () => show(other) }, other));
  }
}
