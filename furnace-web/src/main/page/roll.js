// Draws a piano roll: time to the right, pitch upwards, and a colour for each channel.

const OCTAVE = 12;

/** Steps of the golden angle keep neighbouring channels apart, however many there are. */
const channelColour = (rank) => `hsl(${24 + rank * 137.5} 85% 66%)`;

/** Returns the lowest and highest semitone to show. A few stray notes must not flatten the tune. */
function pitchRange(strokes) {
  const STRAY_SHARE = 0.005;
  const sorted = Float32Array.from(strokes, ({ semitone }) => semitone).sort();
  const stray = Math.floor(sorted.length * STRAY_SHARE);
  const [low, high] = [sorted[stray] ?? 0, sorted.at(-1 - stray) ?? 0];
  const margin = Math.max(2, Math.ceil((2 * OCTAVE - (high - low)) / 2));
  return [low - margin, high + margin];
}

function drawRoll(canvas, { seconds, loopSeconds, strokes }, colours) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const [low, high] = pitchRange(strokes);
  const step = height / (high - low + 1);
  const x = (time) => (Math.min(time, seconds) / seconds) * width;
  const y = (semitone) => (high - Math.max(low, Math.min(high, semitone))) * step;

  pen.fillStyle = "#ffffff12";
  for (let c = Math.ceil(low / OCTAVE) * OCTAVE; c <= high; c += OCTAVE) {
    pen.fillRect(0, y(c) + step, width, 1);
  }
  for (const { channel, semitone, from, to } of strokes) {
    pen.fillStyle = colours.get(channel);
    pen.fillRect(x(from), y(semitone), Math.max(0.75, x(to) - x(from) - 0.5), Math.max(1.25, step - 0.5));
  }
  if (loopSeconds !== undefined) {
    pen.fillStyle = "#ffffffb0";
    pen.fillRect(x(loopSeconds), 0, 1, height);
    pen.font = "11px system-ui, sans-serif";
    pen.fillText("loop", Math.min(x(loopSeconds) + 5, width - 28), 14);
  }
}

/** Returns a figure that plays the subsong once it is on the screen, so a large folder opens quickly. */
function pianoRoll(source, subsong) {
  const canvas = element("canvas", { role: "img", ariaLabel: "Piano roll" });
  const legend = element("figcaption");
  const watcher = new IntersectionObserver(async (sightings) => {
    if (!sightings.some(({ isIntersecting }) => isIntersecting)) {
      return;
    }
    watcher.disconnect();
    const { roll, messages } = await furkit("notes", source, subsong);
    if (!roll) {
      legend.append(messageList(messages));
      return;
    }
    const heard = [...new Set(roll.strokes.map(({ channel }) => channel))].sort((a, b) => a - b);
    const colours = new Map(heard.map((channel, rank) => [channel, channelColour(rank)]));
    legend.append(...heard.map((channel) =>
      element("span", {}, element("i", { style: `background: ${colours.get(channel)}` }), roll.names[channel])));
    canvas.ariaLabel = `Piano roll of ${count(heard.length, "channel")}`;
    new ResizeObserver(() => drawRoll(canvas, roll, colours)).observe(canvas);
  });
  watcher.observe(canvas);
  return element("figure", { className: "roll" }, canvas, legend);
}
