// The frame of the page: its views, and the API key.

import { READ_ONLY, call, status } from "./api.js";
import { showSegments } from "./document.js";
import { attempt, byId } from "./dom.js";
import { showEntries } from "./entries.js";

function showView() {
  const view = ["memory", "glossary"].find((name) => location.hash === `#${name}`) ?? "translate";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  }
  byId("translate-view").hidden = view !== "translate";
  byId("entries-view").hidden = view === "translate";
  if (view === "translate") showSegments();
  else showEntries(view);
}

async function readStatus() {
  Object.assign(status, await call("GET", "status"));
  const writes = status.right === "write";
  byId("about").textContent = `${status.right === "translate" ? "Read only · " : ""}Version ${status.version}`;
  byId("key-open").hidden = !status.keys;
  byId("temporary").hidden = status.durable || !writes;
  for (const button of document.querySelectorAll("[data-writes]")) {
    button.disabled = !writes;
    button.title = writes ? "" : READ_ONLY;
  }
}

byId("key-open").onclick = () => byId("key-dialog").showModal();

byId("key-form").onsubmit = (event) => {
  event.preventDefault();
  attempt(event.submitter, event.target.querySelector(".error"), async () => {
    // No key holds other characters, and a header could not carry them.
    sessionStorage.setItem("key", byId("key").value.replace(/[^!-~]/g, ""));
    await readStatus();
    if (status.right === "none") throw new Error("this server does not know that key");
    byId("key-dialog").close();
    showView();
  });
};

for (const button of document.querySelectorAll("[data-close]")) {
  button.onclick = () => button.closest("dialog").close();
}

addEventListener("hashchange", showView);
await attempt(null, byId("translate-error"), readStatus);
showView();
if (status.keys && status.right === "none") byId("key-dialog").showModal();
