// Gathers the files that the user drops or chooses. A source is `{ name, file }`, named by its path.

/** Returns the extensions that a command looks for in a folder. */
const extensionsOf = async (command) => (await description(command)).extensions;

const hasExtension = (name, extensions) => extensions.some((extension) => name.toLowerCase().endsWith(extension));

/** As on the command line, a file that is named is always tried, and a folder is searched. */
async function wanted(sources) {
  const extensions = (await Promise.all(["to-json", "from-json", "import"].map(extensionsOf))).flat();
  return sources
    .filter(({ name }) => !name.includes("/") || hasExtension(name, extensions))
    .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}

const chosenSources = (input) => [...input.files].map((file) => ({ name: file.webkitRelativePath || file.name, file }));

async function sourcesIn(entry) {
  if (entry.isFile) {
    return [{ name: entry.fullPath.slice(1), file: await new Promise((done, fail) => entry.file(done, fail)) }];
  }
  const reader = entry.createReader();
  const next = () => new Promise((done, fail) => reader.readEntries(done, fail));
  const sources = [];
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    sources.push(...(await Promise.all(entries.map(sourcesIn))).flat());
  }
  return sources;
}

/** The browser empties a drop once its event is over, so every item is taken before the first await. */
async function droppedSources({ items }) {
  const found = [...items].filter(({ kind }) => kind === "file").map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry?.isDirectory ? sourcesIn(entry) : { name: file.name, file };
  });
  return (await Promise.all(found)).flat();
}

async function sampleSource() {
  const { name } = byId("sample").dataset;
  return { name, file: new File([await embedded("sample")], name) };
}
