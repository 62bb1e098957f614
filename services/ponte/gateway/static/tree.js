// Draws a tree over a row of words, for the explanation and for the TCT editor.

import { svg } from "./dom.js";

const LEVEL = 54;
const BOX = 36;
const GAP = 10;
const MARGIN = 16;

const ruler = document.createElement("canvas").getContext("2d");

function width(text, font) {
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/**
 * `nodes` come children first. Each has a `label`, a `caption`, `children`, and the numbers of its
 * `words`; a leaf stands over its words. `inverted` and `style` are optional.
 */
export function drawTree(words, nodes, selected, onSelect) {
  const boxes = nodes.map((node) => ({
    width: Math.max(width(node.label, "700 12px"), width(node.caption, "11.5px"), 16) + 16,
  }));
  const columns = words.map((word) => width(word, "700 14px"));
  nodes.forEach((node, at) => {
    boxes[at].level = Math.max(-1, ...node.children.map((child) => boxes[child].level)) + 1;
    const room = node.words.reduce((sum, word) => sum + columns[word] + GAP, -GAP);
    for (const word of node.words) columns[word] += Math.max(0, boxes[at].width - room) / node.words.length;
  });
  let right = MARGIN;
  const centres = columns.map((column) => (right += column + GAP) - GAP - column / 2);
  const top = Math.max(0, ...boxes.map((box) => box.level));
  const baseline = MARGIN + top * LEVEL + BOX + 34;

  nodes.forEach((node, at) => {
    const below = node.children.length ? node.children.map((child) => boxes[child].x) : node.words.map((w) => centres[w]);
    // Kept over its own words, a box cannot overlap another of its level.
    const [first, last] = [node.words[0] ?? 0, node.words.at(-1) ?? 0];
    const least = centres[first] - columns[first] / 2 + boxes[at].width / 2;
    const most = centres[last] + columns[last] / 2 - boxes[at].width / 2;
    const middle = below.length ? (Math.min(...below) + Math.max(...below)) / 2 : least;
    boxes[at].x = Math.min(most, Math.max(least, middle));
    boxes[at].y = MARGIN + (top - boxes[at].level) * LEVEL;
  });

  const drawing = svg("svg", { width: right - GAP + MARGIN, height: baseline + MARGIN, role: "group" });
  nodes.forEach((node, at) => {
    const { x, y } = boxes[at];
    const covered = node.children.flatMap((child) => nodes[child].words);
    const ends = [
      ...node.children.map((child) => [boxes[child].x, boxes[child].y]),
      ...node.words.filter((word) => !covered.includes(word)).map((word) => [centres[word], baseline - 16]),
    ];
    const fork = y + (BOX + LEVEL) / 2;
    const path = ends.map(([toX, toY]) => `M${x} ${y + BOX}V${fork}H${toX}V${toY}`).join("");
    drawing.append(svg("path", { class: "edge", d: path }));
    if (node.inverted) drawing.append(svg("path", { class: "inversion", d: `M${x - 16} ${y + BOX + 4}h32` }));
  });
  words.forEach((word, at) => {
    const lit = nodes[selected]?.words.includes(at) ? " lit" : "";
    drawing.append(svg("text", { class: `word${lit}`, lang: "pt", x: centres[at], y: baseline }, word));
  });
  drawing.append(...nodes.map((node, at) => drawNode(node, boxes[at], at, at === selected, onSelect)));
  return drawing;
}

function drawNode(node, { x, y, width }, at, isSelected, onSelect) {
  const attributes = {
    class: `node ${node.style ?? ""}`,
    role: "button",
    tabindex: 0,
    "data-node": at,
    "aria-pressed": String(isSelected),
    onclick: () => onSelect(at),
    onkeydown: (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onSelect(at);
    },
  };
  return svg(
    "g",
    attributes,
    svg("rect", { x: x - width / 2, y, width, height: BOX, rx: 7 }),
    svg("text", { class: "label", x, y: y + (node.caption ? 15 : 22) }, node.label),
    svg("text", { class: "caption", x, y: y + 29 }, node.caption),
  );
}

/** Replaces a drawing, and keeps the keyboard's place in it. */
export function showTree(canvas, drawing) {
  const focused = canvas.contains(document.activeElement) && document.activeElement.dataset.node;
  canvas.replaceChildren(drawing);
  if (focused) canvas.querySelector(`[data-node="${focused}"]`)?.focus({ preventScroll: true });
}

export const range = (start, end) => Array.from({ length: end - start }, (_, at) => start + at);
