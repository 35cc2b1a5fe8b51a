package org.furkit.vgm.export.tool;

import java.util.HashSet;
import java.util.Set;
import org.furkit.core.model.Note;
import org.furkit.engine.state.ChipContext;
import org.furkit.vgm.export.tick.StreamWatcher;

/** Warns of what a stream plays that a tool cannot. */
final class SampleGuard implements StreamWatcher {
  private final Tool tool;
  private final ChipContext chip;

  /** Each is a sample of its own in a tool that converts them. */
  private final Set<Note> notes = new HashSet<>();

  SampleGuard(Tool tool, ChipContext chip) {
    this.tool = tool;
    this.chip = chip;
  }

  @Override
  public void starts(Note note) {
    if (note.loops()) {
      chip.warnOfSample(note.sample(), "loops, which " + tool.title + " cannot do");
    } else if (note.reversed()) {
      chip.warnOfSample(note.sample(), "plays backwards, which " + tool.title + " cannot do");
    }
    if (tool.dac == Tool.Dac.FIXED_SAMPLES && notes.add(note) && notes.size() > tool.maxSamples) {
      chip.warn(
          "each pitch, volume and offset of a sample is one more for "
              + tool.title
              + ", and these pass "
              + tool.maxSamples);
    }
  }

  @Override
  public boolean allowsChange() {
    if (tool.dac == Tool.Dac.FIXED_SAMPLES) {
      chip.warn(
          "a sample keeps its first pitch, volume and offset, as "
              + tool.title
              + " cannot change them during a note");
    }
    return tool.dac != Tool.Dac.FIXED_SAMPLES;
  }
}
