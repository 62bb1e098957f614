// How a segment was translated: its tree, the rules that built it, and the examples used.

import { action, call } from "./api.js";
import { attempt, byId, html } from "./dom.js";
import { editTree } from "./tct-editor.js";
import { drawTree, range, showTree } from "./tree.js";

const LONGEST_CAPTION = 14;

export async function explain(text, script) {
  const { sentences } = await call("POST", "explain", { text, target: script });
  const chinese = (words, attributes = {}) => html("span", { ...attributes, lang: script }, words);
  const { words, steps } = joined(sentences);

  const target = sentences.map(({ segment }) => segment.target).join("");
  const byRules = sentences.map((sentence) => sentence.by_rules).join("");
  const otherwise = ["A stored example was used. The rules alone, whose tree this is, give ", chinese(byRules)];
  byId("explain-pair").replaceChildren(
    html("p", { class: "source", lang: "pt" }, text),
    html("p", { class: "target" }, chinese(target)),
    byRules === target ? "" : html("p", { class: "quiet" }, ...otherwise),
  );

  // Steps over the same words are drawn as one node, named after the topmost.
  const chains = [];
  const chainOf = [];
  steps.forEach((step, at) => {
    const children = [...steps.keys()].filter((child) => steps[child].parent === at).map((child) => chainOf[child]);
    chainOf[at] = children.length === 1 ? children[0] : chains.push({ steps: [], children }) - 1;
    chains[chainOf[at]].steps.unshift(step);
  });
  const nodes = chains.map(({ steps: [step], children }) => ({
    label: step.symbol,
    caption: shortened(step.target),
    children,
    words: range(step.start, step.end),
  }));
  const rules = steps.map((step, at) => {
    const place = html("span", { class: "place" }, step.place);
    return html("li", { onclick: () => select(chainOf[at]) }, html("code", {}, step.rule), place);
  });

  function select(at) {
    const own = chains[at].steps;
    const symbols = html("strong", {}, own.map((step) => step.symbol).join(" › "));
    showTree(byId("explain-tree"), drawTree(words, nodes, at, select));
    byId("explain-node").replaceChildren(
      html("span", { class: "spring" }, symbols, `${own[0].source} → `, chinese(own[0].target || "∅")),
      html("span", { class: "quiet" }, own.at(-1).place),
    );
    rules.forEach((rule, step) => rule.classList.toggle("lit", chainOf[step] === at));
    byId("explain-rules").querySelector(".lit")?.scrollIntoView({ block: "nearest" });
  }

  byId("explain-rules").replaceChildren(...rules.filter((_, at) => !steps[at].is_word).reverse());
  const examples = sentences.flatMap((sentence) => sentence.examples).map(exampleRow);
  byId("explain-examples").replaceChildren(...(examples.length ? examples : [html("li", { class: "quiet" }, "None was used.")]));
  byId("explain-tree").replaceChildren();
  byId("explain-dialog").showModal();
  if (steps.length) select(chainOf.at(-1));
}

/** The sentences side by side, with their steps children first. A segment is nearly always one. */
function joined(sentences) {
  const words = [];
  const steps = [];
  for (const sentence of sentences) {
    const [first, before] = [words.length, steps.length];
    words.push(...wordsOf(sentence));
    for (const step of sentence.steps) {
      const parent = step.parent < 0 ? null : step.parent + before;
      steps.push({ ...step, parent, start: step.start + first, end: step.end + first });
    }
  }
  const turned = (at) => (at === null ? null : steps.length - 1 - at);
  return { words, steps: steps.map((step) => ({ ...step, parent: turned(step.parent) })).reverse() };
}

/** The halves of a contraction share their characters, so they are read off the steps that part them. */
function wordsOf({ segment, spans, steps }) {
  const characters = [...segment.source];
  return spans.map((span, at) => {
    const written = characters.slice(...span).join("");
    if (spans[at + 1]?.[0] === span[0]) {
      return steps.find((step) => step.end === at + 1)?.source.split(" ").at(-1) ?? written;
    }
    if (spans[at - 1]?.[0] === span[0]) return steps.find((step) => step.start === at)?.source.split(" ")[0] ?? "";
    return written;
  });
}

function shortened(text) {
  const characters = [...text];
  return characters.length > LONGEST_CAPTION ? `${characters.slice(0, LONGEST_CAPTION - 1).join("")}…` : text;
}

function exampleRow({ id, source, target }) {
  return html(
    "li",
    {},
    html("div", {}, html("div", { lang: "pt" }, source), html("div", { lang: "zh-Hant" }, target)),
    action("Edit tree", ({ currentTarget }) => attempt(currentTarget, null, () => editTree(id))),
  );
}
