// Building blocks of the page. Users' text only ever becomes text nodes and property values.

const byId = (id) => document.getElementById(id);

/** Makes an element. Children that are null or false are left out. */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child));
  return made;
}

const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** Lists furkit's messages, each with its level as its class. Long lists start folded. */
function messageList(messages) {
  const SHOWN = 4;
  const list = (some) =>
    element("ul", { className: "messages" },
      ...some.map(({ level, text }) => element("li", { className: level }, text)));
  const rest = messages.slice(SHOWN);
  return messages.length === 0 ? "" : element("div", {}, list(messages.slice(0, SHOWN)),
    rest.length > 0 && element("details", {}, element("summary", {}, `${rest.length} more`), list(rest)));
}

/** Shows what a command has printed, such as a report. */
const printed = (text) => text && element("pre", { className: "printed" }, text);

/** Runs a button's work once at a time. Disabling the button would cost it the keyboard's focus. */
async function whileBusy(button, work) {
  if (button.ariaDisabled !== "true") {
    button.ariaDisabled = "true";
    try {
      await work();
    } finally {
      button.ariaDisabled = null;
    }
  }
}

function download({ name, bytes }) {
  const KEPT_MILLISECONDS = 60_000;
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}

/** Returns the bytes of a file that the build put into the page. */
function embedded(id) {
  const packed = Uint8Array.from(atob(byId(id).textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
