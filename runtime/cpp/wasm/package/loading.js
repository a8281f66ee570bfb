// Fetches the engine and the archives, in a browser or in Node.
import { TronconError } from "./errors.js";

const PLANES = 8;
const FAR_MAGIC = [0x5c, 0xf3, 0xb2, 0x7e];
const GZIP_MAGIC = [0x1f, 0x8b];

// Each address is spelled out, so that a bundler finds its file.
export const ENGINE = new URL("./engine.wasm", import.meta.url);
export const ARCHIVES = new Map([
  ["fr", new URL("./fr.pack", import.meta.url)],
  ["en", new URL("./en.pack", import.meta.url)],
]);

/** The bytes at an address. In Node, a string with no scheme of the web is a path. */
export async function download(address, onProgress) {
  try {
    const isFile = globalThis.process?.versions?.node && !/^(https?|blob|data):/.test(address);
    return await (isFile ? readFile : fetchFile)(address, onProgress ?? (() => {}));
  } catch (cause) {
    throw new TronconError("archive", `${address}: ${cause.message}`, { cause });
  }
}

async function readFile(path, onProgress) {
  const name = "node:fs/promises";
  const files = await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  const bytes = await files.readFile(/^file:/.test(path) ? new URL(path) : path);
  onProgress(bytes.length, bytes.length);
  return bytes;
}

async function fetchFile(address, onProgress) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  const total = response.headers.has("content-encoding")
    ? 0
    : Number(response.headers.get("content-length"));
  const reader = response.body.getReader();
  const chunks = [];
  for (let loaded = 0, step; !(step = await reader.read()).done; ) {
    chunks.push(step.value);
    onProgress((loaded += step.value.length), total);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The archive in a `.pack`, `.far` or `.far.gz`: its size, and a function that writes it out. */
export async function unpacked(bytes) {
  const startsWith = (magic) => magic.every((byte, at) => bytes[at] === byte);
  const isCompressed = startsWith(GZIP_MAGIC);
  if (isCompressed) bytes = await gunzip(bytes);
  const inPlanes = isCompressed && !startsWith(FAR_MAGIC);
  return [bytes.length, (target) => (inPlanes ? interleave(bytes, target) : target.set(bytes))];
}

async function gunzip(bytes) {
  try {
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch (cause) {
    throw new TronconError("archive", "the archive is damaged or cut short", { cause });
  }
}

function interleave(planes, target) {
  const rows = Math.floor(planes.length / PLANES);
  const block = 1024; // Rows that stay in the processor's cache.
  for (let first = 0; first < rows; first += block) {
    const end = Math.min(first + block, rows);
    for (let plane = 0; plane < PLANES; plane++) {
      const start = plane * rows;
      for (let row = first; row < end; row++) target[row * PLANES + plane] = planes[start + row];
    }
  }
  target.set(planes.subarray(rows * PLANES), rows * PLANES);
}
