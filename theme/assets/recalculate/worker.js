// Runs calcs in Pyodide, off the page's thread. The requests are those of calcs/browser/replies.py.
const START = `
import gc, sys
gc.set_threshold(50_000)  # a sheet makes few cycles, so frequent collections only cost time
sys.dont_write_bytecode = True
from calcs.properties.backend import start_quickly
start_quickly()
from calcs.browser.replies import answer
answer
`;

const plainFetch = fetch.bind(self);
let answer;

function fail(failure, error) {
  console.error(error);
  postMessage({ failure });
}

// Pyodide fetches its own files. It reports no progress, and waits for ever when one fails.
// The site holds each file gzipped, under another name.
function watchDownloads(total) {
  let received = 0;
  self.fetch = async (address) => {
    try {
      const response = await plainFetch(`${address}.packed`);
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      const counted = new TransformStream({
        transform(chunk, output) {
          postMessage({ progress: (received += chunk.length) / total });
          output.enqueue(chunk);
        },
      });
      const body = response.body.pipeThrough(counted).pipeThrough(new DecompressionStream("gzip"));
      const content = await new Response(body).arrayBuffer();
      // Not every server knows this type, and WebAssembly is refused without it.
      return new Response(content, { headers: { "Content-Type": "application/wasm" } });
    } catch (error) {
      fail("unloaded", error);
      throw error;
    }
  };
}

async function start(runtime) {
  const listing = await plainFetch(new URL("manifest.json", runtime), { cache: "no-store" });
  const manifest = await listing.json();
  watchDownloads(manifest.bytes);
  const indexURL = new URL(manifest.pyodide, runtime).href;
  const [pyodide, ...archives] = await Promise.all([
    Promise.all([import(`${indexURL}pyodide.js`), import(`${indexURL}pyodide.asm.js`)]).then(
      ([{ loadPyodide }, asm]) => loadPyodide({ indexURL, createPyodideModule: asm.default }),
    ),
    ...manifest.archives.map(async (name) => (await fetch(new URL(name, runtime))).arrayBuffer()),
  ]);
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  for (const archive of archives) pyodide.unpackArchive(archive, "zip", { extractDir });
  answer = pyodide.runPython(START);
  postMessage({ ready: true });
}

self.onunhandledrejection = (event) => {
  event.preventDefault();
  fail(answer ? "crashed" : "unloaded", event.reason);
};
// Pyodide only warns of WebAssembly that it cannot start.
const warn = console.warn;
console.warn = (...words) =>
  /wasm instantiation failed/.test(words[0]) ? fail("unloaded", words[0]) : warn(...words);

self.onmessage = ({ data: { runtime, request } }) => {
  if (runtime) return start(runtime);
  try {
    postMessage({ reply: JSON.parse(answer(JSON.stringify(request))) });
  } catch (error) {
    fail("crashed", error);
  }
};
