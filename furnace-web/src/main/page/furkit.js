// The page's line to the worker in which furkit runs. worker.js has the calls.

/**
 * Every call gives a reply of `{ failed, messages, text, files }`, and never throws. Calls run in turn,
 * so one that kills the worker fails alone, and the next starts a new worker.
 */
const furkit = (() => {
  let worker = null;
  let queue = Promise.resolve();

  function exchange(request) {
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (data.crash ? reject(new Error(data.crash)) : resolve(data));
      worker.onerror = (event) => reject(new Error(event.message));
      worker.postMessage(request);
    });
  }

  async function start() {
    const script = new Blob([byId("worker").textContent], { type: "text/javascript" });
    worker = new Worker(URL.createObjectURL(script));
    await exchange({ call: "start", args: [await embedded("wasm")] });
  }

  async function attempt(call, args) {
    let cause = "this browser cannot run furkit, which needs WebAssembly GC";
    try {
      if (!worker) {
        await start();
      }
      cause = `${args[0]?.name ?? "furkit"}: could not be finished in this browser`;
      return await exchange({ call, args });
    } catch (error) {
      worker?.terminate();
      worker = null;
      return { failed: true, messages: [{ level: "error", text: `${cause}: ${error.message}` }], text: "", files: [] };
    }
  }

  return (call, ...args) => (queue = queue.then(() => attempt(call, args)));
})();

/** Saves one file as it is, and several as a zip. Returns the messages of a failure. */
async function save(files, zipName) {
  const reply = files.length > 1 ? await furkit("zip", zipName, files) : { files, messages: [] };
  reply.files.forEach(download);
  return reply.messages;
}
