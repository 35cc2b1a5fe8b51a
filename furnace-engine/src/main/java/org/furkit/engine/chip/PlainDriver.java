package org.furkit.engine.chip;

import java.util.List;
import org.furkit.core.chip.ChannelKind;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.OpmChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.InstrumentType;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.LinearScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Stands in for a chip that has no driver. Its channels follow notes, slides, volume and the common
 * macros, and write nothing.
 */
public final class PlainDriver extends ChipDriver {
  /**
   * Outside the linear mode a slide moves the chip's own register, whose size is not known here.
   */
  private static final int GUESSED_SLIDE_UNIT = 4;

  private final ChipContext context;
  private final ChipDescription description;
  private final PitchScale scale;

  public PlainDriver(ChipContext context) {
    this.context = context;
    description = context.description();
    scale = new LinearScale(context.tuning(), slideUnit());
  }

  /** The chips that have this flag count in key codes, and so are linear in every pitch mode. */
  private int slideUnit() {
    if (description.flags().contains(OpmChips.DOUBLED_PITCH)) {
      return OpmChips.DOUBLED_PITCH.get(context.flags()) ? 2 : 1;
    }
    return context.tuning().isLinear() ? 1 : GUESSED_SLIDE_UNIT;
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    return voices(context.type().channelCount(), PlainVoice::new);
  }

  private final class PlainVoice extends ChipVoice {
    private final VolumeCurve curve;

    PlainVoice(int index) {
      super(
          PlainDriver.this.context,
          scale,
          description.maxVolume(PlainDriver.this.context.flags(), index));
      boolean fm = description.channel(index).kind() == ChannelKind.FM;
      curve = fm ? VolumeCurve.LOGARITHMIC : context.linearVolume();
    }

    /** A generic sample's volume macro has the same range on every chip. */
    @Override
    protected int scaleVolume(int macroValue) {
      int range =
          instrument().type() == InstrumentType.SAMPLE
              ? MacroRange.GENERIC
              : Math.max(1, maxVolume());
      return curve.apply(volume, Numbers.clamp(macroValue, 0, range), range);
    }

    @Override
    protected void writeChanges() {
      takeChanges();
    }
  }
}
