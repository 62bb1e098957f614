// The editor of a Translation Corresponding Tree: each node's STC, and its inversion.

import { READ_ONLY, call, status, write } from "./api.js";
import { attempt, byId, html, toast } from "./dom.js";
import { drawTree, range, showTree } from "./tree.js";

const dialog = byId("editor-dialog");
const alert = dialog.querySelector(".error");

let example, tree, selected, history, problems;
let checks = 0;
/** While the pointer is down: whether it links the characters that it passes, or unlinks them. */
let linking = null;

// An interval is a list of [start, end], from 0 with the end left out; the paper counts from 1.
const positions = (interval) => interval.flatMap(([start, end]) => range(start, end));
const written = (interval) =>
  interval.map(([start, end]) => (end > start + 1 ? `${start + 1}-${end}` : end)).join("+") || "∅";
const triple = (node) => [node.snode, node.stree, node.stc].map(written).join("/");

function intervalOf(places) {
  const runs = [];
  for (const at of [...new Set(places)].sort((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === at) runs.at(-1)[1]++;
    else runs.push([at, at + 1]);
  }
  return runs;
}

export async function editTree(id) {
  example = id;
  tree = await call("GET", `memory/${id}/tree`);
  [selected, history, problems] = [tree.nodes.length - 1, [], []];
  byId("editor-characters").replaceChildren(...[...tree.target].map(characterButton));
  byId("editor-tree").replaceChildren();
  alert.replaceChildren();
  if (!dialog.open) dialog.showModal();
  show();
}

function characterButton(character, at) {
  const isLinked = () => positions(tree.nodes[selected].stc).includes(at);
  const attributes = {
    onpointerdown: (event) => {
      if (event.button) return;
      linking = !isLinked();
      remember();
      link(at, linking);
    },
    onpointerenter: () => linking !== null && link(at, linking),
    onclick: (event) => {
      // The pointer has done its work already; this is the keyboard.
      if (event.detail) return;
      remember();
      link(at, !isLinked());
    },
  };
  return html("button", attributes, character, html("small", {}, at + 1));
}

const remember = () => history.push(structuredClone(tree));

/** A character translates one path from the root: linking it takes it from every other branch. */
function link(character, on) {
  const isAbove = (upper, lower) =>
    upper === lower || tree.nodes[upper].children.some((child) => isAbove(child, lower));
  tree.nodes.forEach((node, at) => {
    const places = positions(node.stc);
    const below = isAbove(selected, at);
    if (on && isAbove(at, selected)) {
      if (at === selected || places.length) node.stc = intervalOf([...places, character]);
    } else if (on ? !below : below) {
      node.stc = intervalOf(places.filter((place) => place !== character));
    }
  });
  changed();
}

async function changed() {
  const turn = ++checks;
  problems = null;
  show();
  await attempt(null, alert, async () => {
    const answer = await call("POST", "trees/check", tree);
    if (turn !== checks) return;
    problems = answer.problems;
    show();
  });
}

function show() {
  const faulty = (node) => problems?.some((problem) => problem.startsWith(`${node.category}(${triple(node)})`));
  const nodes = tree.nodes.map((node) => ({
    label: node.category,
    caption: triple(node),
    children: node.children,
    words: positions(node.stree),
    inverted: node.invert,
    style: faulty(node) ? "faulty" : "",
  }));
  const select = (at) => {
    selected = at;
    show();
  };
  showTree(byId("editor-tree"), drawTree(tree.words, nodes, selected, select));

  const node = tree.nodes[selected];
  const linked = positions(node.stc);
  [...byId("editor-characters").children].forEach((button, at) => {
    button.ariaPressed = String(linked.includes(at));
  });
  const source = node.stree.map((run) => tree.words.slice(...run).join(" ")).join(" … ");
  const target = node.stc.map((run) => [...tree.target].slice(...run).join("")).join("…");
  byId("editor-node").replaceChildren(
    html("strong", {}, node.category),
    `${source} → `,
    target ? html("span", { lang: "zh-Hant" }, target) : html("span", { class: "quiet" }, "nothing of its own"),
  );
  byId("editor-invert").checked = node.invert;
  byId("editor-invert").disabled = node.children.length < 2;
  byId("editor-clear").disabled = !linked.length;
  byId("editor-undo").disabled = !history.length;
  byId("editor-save").disabled = status.right !== "write" || !history.length || problems?.length !== 0;
  byId("editor-save").title = status.right === "write" ? "" : READ_ONLY;
  if (!problems) return;
  const lines = problems.map((problem) => html("li", {}, problem));
  byId("editor-problems").replaceChildren(...(lines.length ? lines : [html("li", { class: "valid" }, "The tree is valid.")]));
}

function change(fields) {
  remember();
  Object.assign(tree.nodes[selected], fields);
  changed();
}

for (const name of ["pointerup", "pointercancel"]) addEventListener(name, () => (linking = null));
byId("editor-invert").onchange = (event) => change({ invert: event.target.checked });
byId("editor-clear").onclick = () => change({ stc: [] });
byId("editor-undo").onclick = () => {
  tree = history.pop();
  changed();
};
byId("editor-save").onclick = () =>
  attempt(byId("editor-save"), alert, async () => {
    await write("PUT", `memory/${example}/tree`, tree);
    dialog.close();
    toast("Tree saved.");
  });
byId("editor-rebuild").onclick = () =>
  attempt(byId("editor-rebuild"), alert, async () => {
    if (!confirm("Discard every edit to this tree, saved ones too?")) return;
    await write("DELETE", `memory/${example}/tree`);
    await editTree(example);
  });
