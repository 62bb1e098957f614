// The Translate view: a text or a file goes in, and its segments and its download come out.

import { memory, request, status, translateDocument, write } from "./api.js";
import { attempt, byId, counted, html, toast } from "./dom.js";
import { editEntry } from "./entries.js";
import { ORIGINS, isDoubtful, originBadge, segmentRow } from "./segment.js";

const PAGE = 200;
const SAMPLE = `Aviso

Faz-se público que se encontra aberto um concurso público para a prestação de serviços de limpeza.
As propostas devem ser entregues até às 17 horas do dia 15 de Março de 2027.
O valor da caução provisória é de 120 000 patacas.
Nos termos do n.º 2 do artigo 5.º da Lei n.º 14/2009, o prazo pode ser prorrogado.
Os concorrentes devem apresentar os documentos na plataforma Concursa.
Para mais informações, contacte a secretaria.`;

let file = null;
let shown = PAGE;
let latest = 0;
/** The translated document: its `input`, `ticket` and `segments`, and whether it is `stale`. */
let current = null;

async function translate(input) {
  const turn = ++latest;
  const bar = byId("progress");
  bar.removeAttribute("value");
  bar.hidden = false;
  try {
    const { ticket, result } = await translateDocument(input, (share) => {
      if (share && turn === latest) bar.value = share;
    });
    if (turn !== latest) return;
    if (!current || input.target !== current.input.target) {
      shown = PAGE;
      byId("segments").replaceChildren();
    }
    current = { input, ticket, segments: result.segments ?? [], notes: result.notes, stale: false };
    showSegments();
  } finally {
    if (turn === latest) bar.hidden = true;
  }
}

export function showSegments() {
  byId("welcome").hidden = Boolean(current);
  byId("result").hidden = !current;
  if (!current) return;
  showSummary();
  const { segments, input } = current;
  // A correction that is being typed outlives a filter, or a new translation of the same document.
  const open = [...byId("segments").querySelectorAll(".segment:has(.correction)")];
  const typing = new Map(open.map((row) => [Number(row.dataset.index), row]));
  const isChosen = (at) => !byId("doubtful").checked || isDoubtful(segments[at]) || typing.has(at);
  const chosen = [...segments.keys()].filter(isChosen);
  const rows = chosen.slice(0, shown).map((at) => typing.get(at) ?? rowAt(at, input.target));
  byId("segments").replaceChildren(...rows);
  byId("more-segments").hidden = chosen.length <= shown;
  byId("no-segments").hidden = chosen.length > 0;
  byId("no-segments").textContent = segments.length
    ? "No segment is doubtful."
    : (current.notes?.join(" ") ?? "There is no Portuguese to translate here.");
}

const rowAt = (at, script) => segmentRow(current.segments[at], at, script, correct);

function showSummary() {
  const { segments } = current;
  byId("summary").textContent = counted(segments.length, "segment");
  byId("doubtful-label").textContent = `Doubtful only (${segments.filter(isDoubtful).length})`;
  const badges = Object.keys(ORIGINS).flatMap((origin) => {
    const count = segments.filter((segment) => segment.origin === origin).length;
    return count ? [originBadge(origin, count)] : [];
  });
  byId("origins").replaceChildren(...badges);
}

/** Only the rows of this sentence change, so that other corrections being typed are not lost. */
async function correct(source, target) {
  const { used } = await write("POST", "corrections", { source, target });
  if (!used) throw new Error("saved, but a glossary term overrules it: use the term’s wording, or change the term");
  const corrected = { source, target, origin: "memory", confidence: 1, unknown: [], alignment: [] };
  current.segments = current.segments.map((segment) => (segment.source === source ? corrected : segment));
  for (const row of [...byId("segments").children]) {
    const at = Number(row.dataset.index);
    if (current.segments[at] === corrected) row.replaceWith(rowAt(at, current.input.target));
  }
  showSummary();
  toast("Correction saved. The next translation will use it.");
}

function choose(chosen) {
  file = chosen;
  byId("source").hidden = Boolean(file);
  byId("chosen").hidden = !file;
  byId("file").value = "";
  if (!file) return byId("source").focus();
  byId("chosen-name").textContent = file.name;
  byId("chosen-size").textContent = `${Math.ceil(file.size / 1024).toLocaleString("en")} kB`;
  byId("composer").requestSubmit();
}

byId("composer").onsubmit = (event) => {
  event.preventDefault();
  const text = byId("source").value;
  if (!file && !text.trim()) return byId("source").focus();
  // Another document's segments must not pass for this one's, should it fail.
  if (current && (current.input.file !== file || current.input.text !== text)) current = null;
  attempt(null, byId("translate-error"), async () => {
    if (!current) byId("result").hidden = byId("welcome").hidden = true;
    if (file?.size > status.max_bytes) {
      throw new Error(`the file is over the limit of ${counted(status.max_bytes, "byte")}; split it`);
    }
    await translate({ text, file, target: byId("composer").elements.target.value });
  });
};

byId("download").onclick = () =>
  attempt(byId("download"), byId("translate-error"), async () => {
    if (current.stale) await translate(current.input);
    const response = await request("GET", `documents/${current.ticket}/file`);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    html("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });

byId("source").onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("composer").requestSubmit();
};
for (const script of byId("composer").elements.target) {
  script.onchange = () => current && byId("composer").requestSubmit();
}
byId("sample").onclick = () => {
  choose(null);
  byId("source").value = SAMPLE;
  byId("composer").requestSubmit();
};
byId("file-open").onclick = () => byId("file").click();
byId("file").onchange = (event) => choose(event.target.files[0] ?? null);
byId("chosen-clear").onclick = () => choose(null);
byId("doubtful").onchange = showSegments;
byId("more-segments").onclick = () => {
  shown += PAGE;
  showSegments();
};

// Pressing the button must not clear the selection, which is the term.
byId("term-open").onmousedown = (event) => event.preventDefault();
byId("term-open").onclick = () => {
  const selection = getSelection();
  const side = selection.anchorNode?.parentElement.closest(".target") ? "target" : "source";
  addTerm({ [side]: selection.toString().trim() });
};
byId("segments").addEventListener("click", ({ target }) => {
  const word = target.closest(".source .unknown")?.dataset.word;
  if (word && status.right === "write" && getSelection().isCollapsed) addTerm({ source: word });
});

function addTerm(term) {
  editEntry({ kind: "term", ...term }, () => attempt(null, byId("translate-error"), () => translate(current.input)));
}

memory.addEventListener("change", () => {
  if (current) current.stale = true;
});

const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  location.hash = "#translate";
  if (event.dataTransfer.files.length > 1) toast("The workbench takes one file at a time; this is the first.");
  choose(event.dataTransfer.files[0]);
});
