// The panel that compares two revisions, or merges three.

/** Revisions often share a name, so those that do are numbered as they came. */
function revisionLabels(sources) {
  const seen = new Map();
  return sources.map(({ name }) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return seen.get(name) > 1 ? `${name} (${seen.get(name)})` : name;
  });
}

/** Offers the sources in a form's lists, and gives the chosen ones to `run` when the form is sent. */
function offerRevisions(form, roles, sources, run) {
  const labels = revisionLabels(sources);
  const lists = roles.map((role) => form.elements[role]);
  form.hidden = sources.length < roles.length;
  lists.forEach((list, position) => {
    list.replaceChildren(...labels.map((label) => new Option(label)));
    list.selectedIndex = position;
  });
  form.onsubmit = (event) => {
    event.preventDefault();
    whileBusy(form.querySelector("button"), () => run(...lists.map((list) => sources[list.selectedIndex])));
  };
}

async function showDiff(before, after) {
  const { messages, files: [page] } = await furkit("diff", before, after);
  byId("revisions-result").replaceChildren(messageList(messages), ...(!page ? [] : [
    element("iframe", { title: "The changes", sandbox: "", srcdoc: new TextDecoder().decode(page.bytes) }),
    element("button", { onclick: () => download(page) }, "Save this diff"),
  ]));
}

async function showMerge(base, ours, theirs) {
  const { messages, files } = await furkit("merge", base, ours, theirs, byId("merge").elements.side.value);
  files.forEach(download);
  byId("revisions-result").replaceChildren(messageList(messages));
}

function showRevisions(cards) {
  const sources = cards.filter(({ facts }) => facts).map(({ source }) => source);
  byId("revisions").hidden = sources.length < 2;
  // More files than a merge takes are probably an album.
  byId("revisions").querySelector("details").open = sources.length <= 3;
  byId("revisions-result").replaceChildren();
  offerRevisions(byId("diff"), ["before", "after"], sources, showDiff);
  offerRevisions(byId("merge"), ["base", "ours", "theirs"], sources, showMerge);
}
