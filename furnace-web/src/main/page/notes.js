// Turns a trace (docs/trace.md) into the strokes of a piano roll.

/** Returns the channels' names, the length, the loop's start and a stroke for each stretch of one pitch. */
function notesOf(trace) {
  const [header, ...ticks] = trace.trimEnd().split("\n").map((line) => JSON.parse(line));
  const end = ticks.pop();
  const states = header.channels.map(({ maxVolume }) => ({ held: false, pitch: 0, volume: maxVolume, stroke: null }));
  const strokes = [];
  for (const { seconds, channels = [] } of ticks) {
    for (const { channel, key, pitch, volume } of channels) {
      const state = states[channel];
      state.held = key ? key !== "off" : state.held;
      state.pitch = pitch ?? state.pitch;
      state.volume = volume ?? state.volume;
      const semitone = state.held && state.volume > 0 ? Math.round(state.pitch) : null;
      if (state.stroke && (key === "on" || state.stroke.semitone !== semitone)) {
        state.stroke.to = seconds;
        state.stroke = null;
      }
      if (!state.stroke && semitone !== null) {
        state.stroke = { channel, semitone, from: seconds, to: Infinity };
        strokes.push(state.stroke);
      }
    }
  }
  const last = ticks.at(-1);
  return {
    names: header.channels.map(({ name }) => name),
    seconds: last?.tick > 0 ? (last.seconds * end.ticks) / last.tick : 1,
    loopSeconds: end.loopTick > 0 ? ticks.find(({ tick }) => tick >= end.loopTick)?.seconds : undefined,
    strokes,
  };
}
