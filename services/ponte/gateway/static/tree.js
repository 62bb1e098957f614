// Draws a tree over a row of words, for the explanation and for the TCT editor.

import { svg } from "./dom.js";

const LEVEL = 36;
const PHRASE_HEIGHT = 22;
const LEAF_HEIGHT = 36;
const GAP = 6;
const MARGIN = 14;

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
  // A phrase takes one line, to keep the tree low; a leaf takes two, to keep it narrow.
  const boxes = nodes.map((node) => {
    const [label, caption] = [width(node.label, "700 12px"), width(node.caption, "11.5px")];
    return node.children.length
      ? { width: label + caption + 22, height: PHRASE_HEIGHT }
      : { width: Math.max(label, caption, 16) + 12, height: LEAF_HEIGHT };
  });
  const columns = words.map((word) => width(word, "700 14px"));
  nodes.forEach((node, at) => {
    boxes[at].level = Math.max(-1, ...node.children.map((child) => boxes[child].level)) + 1;
    const room = node.words.reduce((sum, word) => sum + columns[word] + GAP, -GAP);
    for (const word of node.words) columns[word] += Math.max(0, boxes[at].width - room) / node.words.length;
  });
  let right = MARGIN;
  const centres = columns.map((column) => (right += column + GAP) - GAP - column / 2);
  const top = Math.max(0, ...boxes.map((box) => box.level));
  const baseline = MARGIN + top * LEVEL + LEAF_HEIGHT + 28;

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
    const { x, y, height } = boxes[at];
    const covered = node.children.flatMap((child) => nodes[child].words);
    const ends = [
      ...node.children.map((child) => [boxes[child].x, boxes[child].y]),
      ...node.words.filter((word) => !covered.includes(word)).map((word) => [centres[word], baseline - 16]),
    ];
    const fork = y + height + 7;
    const path = ends.map(([toX, toY]) => `M${x} ${y + height}V${fork}H${toX}V${toY}`).join("");
    drawing.append(svg("path", { class: "edge", d: path }));
    if (node.inverted) drawing.append(svg("path", { class: "inversion", d: `M${x - 16} ${y + height + 3}h32` }));
  });
  words.forEach((word, at) => {
    const lit = nodes[selected]?.words.includes(at) ? " lit" : "";
    drawing.append(svg("text", { class: `word${lit}`, lang: "pt", x: centres[at], y: baseline }, word));
  });
  drawing.append(...nodes.map((node, at) => drawNode(node, boxes[at], at, at === selected, onSelect)));
  return drawing;
}

function drawNode(node, { x, y, width, height }, at, isSelected, onSelect) {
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
  const caption = svg("tspan", { class: "caption", ...(node.children.length ? { dx: 6 } : { x, dy: 14 }) }, node.caption);
  return svg(
    "g",
    attributes,
    svg("rect", { x: x - width / 2, y, width, height, rx: 7 }),
    svg("text", { x, y: y + 15.5 }, svg("tspan", { class: "label" }, node.label), caption),
  );
}

/** Replaces a drawing, and keeps the keyboard's place in it. A new one opens at its words. */
export function showTree(canvas, drawing) {
  const focused = canvas.contains(document.activeElement) && document.activeElement.dataset.node;
  const isNew = !canvas.firstChild;
  canvas.replaceChildren(drawing);
  if (isNew) canvas.scrollTo(0, canvas.scrollHeight);
  if (focused) canvas.querySelector(`[data-node="${focused}"]`)?.focus({ preventScroll: true });
}

export const range = (start, end) => Array.from({ length: end - start }, (_, at) => start + at);
