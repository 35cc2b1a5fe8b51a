// Keeps the list of cards, and connects the ways of adding files to it.

/** Each card, in the order of the page, and its element. */
const cards = new Map();

async function showPanels() {
  document.body.classList.toggle("loaded", cards.size > 0);
  showRevisions([...cards.keys()]);
  await showBatch([...cards.keys()]);
}

function removeCards(some) {
  for (const card of some) {
    cards.get(card).remove();
    cards.delete(card);
  }
  byId("status").replaceChildren();
  byId("choose-files").focus();
  showPanels();
}

async function addCard(source) {
  const card = await inspect(source);
  cards.set(card, await cardView(card, () => removeCards([card])));
  byId("cards").append(cards.get(card));
  document.body.classList.add("loaded");
}

/** Takes sources, or a promise of them. */
async function add(given) {
  const status = byId("status");
  try {
    const offered = await given;
    const sources = await wanted(offered);
    await withProgress(status, "Reading", sources, addCard);
    await showPanels();
    if (sources.length < offered.length) {
      const passed = count(offered.length - sources.length, "file");
      status.append(messageList([{ level: "note", text: `Passed over ${passed} of other kinds in the folder.` }]));
    }
  } catch (error) {
    status.replaceChildren(messageList([{ level: "error", text: error.message }]));
  }
}

for (const id of ["files", "folder"]) {
  const input = byId(id);
  byId(`choose-${id}`).onclick = () => input.click();
  input.onchange = () => {
    add(chosenSources(input));
    // The same file may be chosen again after an edit.
    input.value = "";
  };
}
byId("try-sample").onclick = () => add(sampleSource().then((sample) => [sample]));
byId("clear").onclick = () => removeCards([...cards.keys()]);

document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  add(droppedSources(event.dataTransfer));
};
