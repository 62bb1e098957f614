// The gateway's /v1 routes. Addresses are relative, so that a proxy may serve Ponte under a path.

import { html } from "./dom.js";

/** What /v1/status last said. */
export const status = {};

/** Fires `change` when the memory or the glossary has been written to. */
export const memory = new EventTarget();

export async function request(method, path, body) {
  const headers = {};
  const key = sessionStorage.getItem("key");
  if (key) headers.Authorization = `Bearer ${key}`;
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  const response = await fetch(`v1/${path}`, { method, headers, body }).catch(() => {
    throw new Error("the server does not answer; check that it is running, and try again");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  throw new Error(refusal.error?.message ?? `the server answered ${response.status}`);
}

export async function call(method, path, body) {
  const response = await request(method, path, body);
  return response.status === 204 ? null : response.json();
}

// A cluster's workers each take up to this long to apply a change to the memory.
const SPREADING_MS = 2000;
let applied;

export async function write(method, path, body) {
  const answer = await call(method, path, body);
  if (status.mode === "cluster") applied = new Promise((resolve) => setTimeout(resolve, SPREADING_MS));
  memory.dispatchEvent(new Event("change"));
  return answer;
}

/** Submits a text or a file, and resolves with its ticket and its result. */
export async function translateDocument({ text, file, target }, onProgress) {
  await applied;
  let answer;
  if (file) {
    const form = new FormData();
    form.set("file", file);
    form.set("target", target);
    answer = await call("POST", "files", form);
  } else {
    answer = await call("POST", "documents", { text, target });
  }
  const { ticket } = answer;
  while (answer.status === "pending") {
    onProgress(answer.progress);
    answer = await call("GET", `documents/${ticket}?wait=1`);
  }
  if (answer.error) throw new Error(answer.error.message);
  return { ticket, result: answer };
}

export const READ_ONLY = "Needs an API key with the write right";

/** A button in a row. One that `writes` is off for a caller who may not. */
export function action(label, onclick, { writes = false } = {}) {
  const off = writes && status.right !== "write";
  return html("button", { class: "plain", type: "button", disabled: off, title: off && READ_ONLY, onclick }, label);
}
