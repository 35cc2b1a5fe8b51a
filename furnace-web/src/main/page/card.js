// One card for each file: what it holds, and its buttons.

const baseName = (path) => path.slice(path.lastIndexOf("/") + 1);

function clockTime(seconds) {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

function lengthOf({ length, loopStart }) {
  const loop = loopStart > 0 ? `loops from ${clockTime(loopStart)}` : "loops";
  return typeof length !== "number" ? "length unknown" : `${clockTime(length)}${typeof loopStart === "number" ? `, ${loop}` : ""}`;
}

/**
 * Reads a file. Other programs' instruments have no facts, so importing them is what shows them to be sound.
 * `age` is the sign of the file's format against the one that `upgrade` writes.
 */
async function inspect(source) {
  if (hasExtension(source.name, await extensionsOf("import"))) {
    const imported = await furkit("run", source, "import");
    const isSong = !imported.failed && imported.files[0]?.name.endsWith(".fur");
    const { text, messages } = isSong ? await furkit("run", source, "info", [["json"]]) : imported;
    return { source, messages, form: imported.failed ? null : "foreign", facts: isSong ? JSON.parse(text) : null };
  }
  const { failed, messages, text } = await furkit("run", source, "info", [["json"]]);
  const facts = failed ? null : JSON.parse(text);
  if (!facts?.formatVersion) {
    const notFurnace = { level: "error", text: `${source.name}: is a VGM file, not a Furnace file` };
    return { source, messages: facts ? [notFurnace] : messages, form: null, facts: null };
  }
  const form = hasExtension(source.name, [".json"]) ? "json" : "binary";
  const age = form === "binary" ? Math.sign(facts.formatVersion - (await description("upgrade")).format) : 0;
  return { source, messages, form, facts, age };
}

function factLine({ source, facts, form }, subsong) {
  const version = facts?.furnaceVersion ? ` (Furnace ${facts.furnaceVersion})` : "";
  const parts = [
    [source.name, facts?.subsongs && lengthOf(facts.subsongs[subsong])].filter((part) => part).join(" · "),
    facts && (form === "foreign" ? "DefleMask module" : `${facts.kind}, format ${facts.formatVersion}${version}`),
  ];
  return parts.filter((part) => part).join("\n");
}

function subsongChoice(subsongs, onchange) {
  const options = subsongs.map(({ number, name }) => new Option(`Subsong ${number}${name && `: ${name}`}`));
  return element("select", { ariaLabel: "Subsong", onchange }, ...options);
}

/** Returns the element of a card. `remove` is called if the user closes it. */
async function cardView(card, remove) {
  const { source, facts } = card;
  const title = facts?.title || facts?.name || baseName(source.name);
  const line = element("p", { className: "facts" }, factLine(card, 0));
  const result = element("div", { ariaLive: "polite" }, messageList(card.messages));
  let roll = facts?.subsongs && pianoRoll(source, 0);
  let subsong = 0;

  const subsongs = facts?.subsongs?.length > 1 && subsongChoice(facts.subsongs, ({ target }) => {
    subsong = target.selectedIndex;
    line.textContent = factLine(card, subsong);
    roll.replaceWith((roll = pianoRoll(source, subsong)));
  });

  async function convert(action, options) {
    const needsSubsong = action.plays && subsong > 0 && !options.some(([name]) => name === "subsong");
    const reply = await furkit("run", source, action.command, needsSubsong ? [...options, ["subsong", String(subsong)]] : options);
    const trouble = await save(reply.files, `${baseName(source.name)}.zip`);
    result.replaceChildren(messageList([...reply.messages, ...trouble]), printed(reply.text));
    if (reply.failed && action.insist && options.length === 0) {
      result.append(element("button", { onclick: () => convert(action, [[action.insist]]) }, `${action.label} anyway`));
    }
  }

  const actions = card.form && (await actionBar([card], ([action], options) => convert(action, options)));

  const about = element("div", { className: "about" },
    element("h3", {}, title, facts?.author && element("small", {}, `by ${facts.author}`)),
    line.textContent !== title && line,
    facts?.chips && element("ul", { className: "chips" }, ...facts.chips.map(({ name }) => element("li", {}, name))),
    subsongs);
  return element("article", { className: card.form ? "card" : "card failed" },
    element("div", { className: "portrait" }, about, roll), actions, result,
    element("button", { className: "quiet", ariaLabel: `Remove ${source.name}`, onclick: remove }, "×"));
}
