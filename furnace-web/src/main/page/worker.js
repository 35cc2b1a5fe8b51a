// Runs furkit's Java, compiled to WebAssembly, away from the page's thread. Bridge.java is the other side.

let java;

/** A source is `{ name, file }`: how messages name a File, and the File. */
const read = async ({ name, file }) => ({ name, bytes: new Int8Array(await file.arrayBuffer()) });

const calls = {
  async start(wasm) {
    java = (await TeaVM.wasmGC.load(wasm)).exports;
    return {};
  },

  /** Runs a command of the command line. Options are `[name, value]`, with no value for a flag. */
  run: async (source, command, options = []) =>
    java.run(await read(source), command, options.map(([name]) => name), options.map(([, value]) => value ?? "")),

  /** The trace of a long song is megabytes of text, so only its notes go to the page. */
  async notes(source, subsong) {
    const reply = await calls.run(source, "trace", [["no-writes"], ["subsong", String(subsong)]]);
    return reply.failed ? reply : { ...reply, files: [], roll: notesOf(new TextDecoder().decode(reply.files[0].bytes)) };
  },

  describe: async (command) => java.describe(command),
  diff: async (before, after) => java.diff(await read(before), await read(after)),
  merge: async (base, ours, theirs, side) => java.merge(await read(base), await read(ours), await read(theirs), side),
  zip: async (name, files) => java.zip(name, files),
};

onmessage = ({ data }) =>
  calls[data.call](...data.args).then(postMessage, (error) => postMessage({ crash: error.message || String(error) }));
