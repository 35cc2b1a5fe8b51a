// The panel that converts every file at once, into one zip.

/** Does something for each item in turn, with a progress bar in `place` meanwhile. */
async function withProgress(place, verb, items, step) {
  const bar = element("progress", { max: items.length, value: 0, ariaLabel: `${verb} ${count(items.length, "file")}` });
  place.replaceChildren(bar);
  for (const item of items) {
    await step(item);
    bar.value++;
  }
  bar.remove();
}

async function convertAll(cards, actions, options) {
  const result = byId("batch-result");
  const jobs = cards.flatMap((card) => actions.filter(({ applies }) => applies(card)).map(({ command }) => [card.source, command]));
  const files = [];
  const messages = [];
  let reports = "";
  let failures = 0;
  await withProgress(result, "Converting", jobs, async ([source, command]) => {
    const reply = await furkit("run", source, command, options);
    const folder = source.name.slice(0, source.name.lastIndexOf("/") + 1);
    files.push(...reply.files.map(({ name, bytes }) => ({ name: folder + name, bytes })));
    messages.push(...reply.messages.filter(({ level }) => level !== "note"));
    reports += reply.text;
    failures += Number(reply.failed);
  });
  if (files.length > 0) {
    const zip = await furkit("zip", `furkit-${actions[0].label.toLowerCase().replace(" ", "-")}.zip`, files);
    zip.files.forEach(download);
    messages.push(...zip.messages);
  }
  const skipped = cards.length - jobs.length;
  const summary = `${count(jobs.length - failures, "file")} converted, ${failures} failed`
    + (skipped > 0 ? `, ${skipped} left out since “${actions[0].label}” does not apply` : "");
  const errorsFirst = messages.sort((a, b) => Number(b.level === "error") - Number(a.level === "error"));
  result.replaceChildren(element("p", {}, summary), messageList(errorsFirst), printed(reports));
}

async function showBatch(cards) {
  byId("batch").hidden = cards.length < 2;
  byId("batch-title").textContent = `All ${cards.length} files, as one zip`;
  byId("batch-result").replaceChildren();
  byId("batch-actions").replaceChildren(await actionBar(cards, (actions, options) => convertAll(cards, actions, options)));
}
