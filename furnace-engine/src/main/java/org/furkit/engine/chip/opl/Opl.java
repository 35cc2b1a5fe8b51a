package org.furkit.engine.chip.opl;

import java.util.List;
import org.furkit.core.chip.OplChips;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;

/** The chips of the family that have FM alone: the YM3526, the YM3812 and the YMF262. */
public final class Opl extends ChipDriver {
  private static final OplModel[] OPL3_MODELS = {OplModel.YMF262, OplModel.YMF289B};

  private final FmSection fm;

  public Opl(ChipContext context) {
    OplModel model =
        switch (context.type()) {
          case OPL, OPL_DRUMS -> OplModel.YM3526;
          case OPL2, OPL2_DRUMS -> OplModel.YM3812;
          default -> context.choice(OplChips.OPL3_MODEL, OPL3_MODELS);
        };
    boolean drums = context.type().channelCount() % OplRegisters.CHANNELS_PER_BANK != 0;
    fm = new FmSection(context, context.connect(), model, drums, FmSection.Host.NONE);
  }

  @Override
  protected List<Voice> reset() {
    return fm.reset();
  }

  @Override
  protected void tick() {
    fm.beginTick();
    fm.writeChanges();
    fm.endTick();
  }

  @Override
  protected void refresh() {
    fm.refresh();
  }
}
