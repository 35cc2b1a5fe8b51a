// The buttons: which command each runs, which files it applies to, and the options of the VGM export.

/** A format applies if it can hold at least one of the song's chips. */
const holds = (format) => ({ facts }) => facts?.chips?.some((chip) => chip[format.toLowerCase()]);

/**
 * Each `applies` takes a card: the `facts` of `furkit info --json`, and the `form` in which it is stored.
 * `insist` is the flag that a card offers once the command has refused.
 */
const ACTIONS = [
  ...["VGM", "NSF", "GBS", "SID", "SPC", "ZSM"].map((label) =>
    ({ label, command: `to-${label.toLowerCase()}`, applies: holds(label), plays: true })),
  { label: "JSON", command: "to-json", applies: ({ facts, form }) => facts && form !== "json" },
  { label: "Furnace file", command: "from-json", applies: ({ form }) => form === "json" },
  { label: "Furnace file", command: "import", applies: ({ form }) => form === "foreign" },
  { label: "Upgrade", command: "upgrade", applies: ({ age }) => age < 0 },
  { label: "Downgrade", command: "downgrade", applies: ({ age }) => age > 0, insist: "lossy" },
  {
    label: "Assets",
    command: "extract",
    applies: ({ facts }) => facts?.kind === "module" && facts.instruments + facts.wavetables + facts.samples > 0,
  },
];

const descriptions = new Map();

/** Returns a command's own options, and the extensions of its inputs. */
function description(command) {
  if (!descriptions.has(command)) {
    descriptions.set(command, furkit("describe", command).then(({ failed, messages, text }) => {
      if (failed) {
        throw new Error(messages[0].text);
      }
      return JSON.parse(text);
    }));
  }
  return descriptions.get(command);
}

const choiceList = (name, none, choices) =>
  element("select", { name }, new Option(none, ""), ...choices.map((choice) => new Option(choice)));

function optionField({ name, value, choices, help }) {
  const caption = element("code", {}, name);
  const hint = element("small", {}, help);
  if (!value) {
    return element("label", {}, element("input", { type: "checkbox", name, value: "" }), caption, hint);
  }
  const field = choices.length > 0
    ? choiceList(name, "default", choices)
    : element("input", { type: "text", name, placeholder: value, autocapitalize: "off", spellcheck: false });
  return element("label", {}, caption, field, hint);
}

/** Returns the options that are set in the fields under an element, as `[name, value]`. */
const chosenOptions = (parent) =>
  [...parent.querySelectorAll("[name]")]
    .filter((field) => (field.type === "checkbox" ? field.checked : field.value.trim()))
    .map(({ name, value }) => [name, value.trim()]);

/** Puts the choice of player beside the VGM button. The other options unfold below. */
function withVgmOptions(button, options) {
  const player = options.find(({ name }) => name === "for");
  const players = Object.assign(choiceList(player.name, "any player", player.choices), { ariaLabel: "VGM for" });
  const fields = element("div", { className: "options", hidden: true });
  const toggle = element("button", { ariaExpanded: "false" }, "Options");
  toggle.onclick = () => {
    if (!fields.firstChild) {
      fields.append(...options.filter((option) => option !== player).map(optionField));
    }
    fields.hidden = !fields.hidden;
    toggle.ariaExpanded = String(!fields.hidden);
  };
  return [element("div", { className: "joined" }, button, players, toggle), fields];
}

/** Returns a row of the buttons that apply to any of the cards. `run` gets the label's actions and options. */
async function actionBar(cards, run) {
  const bar = element("div", { className: "actions" });
  const actions = ACTIONS.filter((action) => cards.some(action.applies));
  for (const label of new Set(actions.map((action) => action.label))) {
    const alike = actions.filter((action) => action.label === label);
    const button = element("button", { className: alike[0].plays ? "primary" : "" }, label);
    const isVgm = label === "VGM";
    button.onclick = () => whileBusy(button, () => run(alike, isVgm ? chosenOptions(bar) : []));
    bar.append(...(isVgm ? withVgmOptions(button, (await description("to-vgm")).options) : [button]));
  }
  return bar;
}
