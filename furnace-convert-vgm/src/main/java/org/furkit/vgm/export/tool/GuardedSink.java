package org.furkit.vgm.export.tool;

import java.util.List;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.ForwardingSink;
import org.furkit.engine.state.ChipContext;

/** Warns of the writes that a tool gets wrong, and keeps sample memory from one that has none. */
final class GuardedSink extends ForwardingSink {
  private final Tool tool;
  private final ChipContext chip;
  private final List<Tool.Misplayed> misplayed;

  GuardedSink(Tool tool, ChipContext chip, ChipSink sink) {
    super(sink);
    this.tool = tool;
    this.chip = chip;
    misplayed = tool.misplayed.stream().filter(rule -> rule.types().contains(chip.type())).toList();
  }

  @Override
  protected boolean passes(int register, int value) {
    for (Tool.Misplayed rule : misplayed) {
      if (register == rule.register() && rule.value().test(value)) {
        chip.warn(tool.title + " does not play " + rule.feature());
      }
    }
    return true;
  }

  @Override
  public void load(MemoryImage image) {
    if (tool.maxDataBlocks > 0) {
      super.load(image);
    }
  }

  @Override
  public void samplePlays(int memory, int sample) {
    if (tool.maxDataBlocks > 0) {
      super.samplePlays(memory, sample);
    } else {
      chip.warnOfSample(sample, "is left out: " + tool.title + " loads no samples");
    }
  }
}
