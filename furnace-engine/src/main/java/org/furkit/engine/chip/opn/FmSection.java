package org.furkit.engine.chip.opn;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.FmPatch;
import org.furkit.engine.chip.fm.Keyboard;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.voice.Quirk;
import org.jspecify.annotations.Nullable;

/** A chip's FM channels during one playing of a song. A tick is its three steps, in their order. */
final class FmSection {
  private static final int SPLIT_EFFECT = 0x18;

  private final Wiring wiring;
  private final Registers registers;
  private final Keyboard keyboard;
  private final OpnVoice[] all;
  private final OpnVoice[] neverSplit;
  private final SplitChannel split;

  /** Starts the LFO and sets the mode. {@code sixth} replaces the last channel's usual voice. */
  FmSection(Wiring wiring, Registers registers, @Nullable OpnVoice sixth) {
    this.wiring = wiring;
    this.registers = registers;
    keyboard = wiring.newKeyboard();
    all = new OpnVoice[wiring.model().channels.size()];
    List<OpnVoice> others = new ArrayList<>();
    int third = 0;
    for (int i = 0; i < all.length; i++) {
      int channel = wiring.model().channels.get(i);
      boolean replaced = channel == Registers.SIXTH;
      all[i] = replaced && sixth != null ? sixth : new OpnVoice(wiring, registers, channel);
      if (channel == Registers.THIRD) {
        third = i;
      } else {
        others.add(all[i]);
      }
    }
    neverSplit = others.toArray(new OpnVoice[0]);
    split = new SplitChannel(wiring, registers, all[third], all[Registers.THIRD]);
    registers.rewriteLfo();
    split.setOn(wiring.isSplit());
  }

  /** The song's FM channels. Those of a split channel's operators have controls of their own. */
  List<Voice> routes(Voice controls, Voice operatorControls) {
    List<Voice> routes = new ArrayList<>();
    for (OpnVoice voice : all) {
      if (wiring.isSplit() && voice == split.whole()) {
        for (int position = 0; position < FmPatch.OPERATORS; position++) {
          routes.add(new OperatorRoute(position, controls, operatorControls));
        }
      } else {
        routes.add(new SwitchingRoute(voice, controls, Route.FM_QUIRKS));
      }
    }
    return routes;
  }

  TimerVoice timer() {
    return split.timer();
  }

  void runMacros() {
    if (split.isOn()) {
      split.beginTick();
    }
    for (OpnVoice voice : wholeChannels()) {
      voice.runMacros();
    }
  }

  void writeChanges() {
    registers.flush();
    keyboard.strike(wholeChannels());
  }

  /** Makes the key-ons that wait. The SSG's writes in this tick shorten a hard reset's delay. */
  void endTick(int ssgWrites) {
    keyboard.finish(wholeChannels(), ssgWrites);
    if (split.isOn()) {
      split.endTick();
    }
  }

  void refresh() {
    for (OpnVoice voice : all) {
      voice.refresh();
    }
    registers.rewriteLfo();
    if (wiring.isSplit()) {
      split.refresh();
    }
  }

  private OpnVoice[] wholeChannels() {
    return split.isOn() ? neverSplit : all;
  }

  /** A channel that can split and join the third, as all but the SSG's can. */
  class SwitchingRoute extends Route {
    SwitchingRoute(Voice voice, Voice controls, List<Quirk> quirks) {
      super(voice, controls, quirks);
    }

    @Override
    public void effectBeforeRow(int code, int value) {
      super.effectBeforeRow(code, value);
      if (code == SPLIT_EFFECT && wiring.isSplit()) {
        setSplit(value != 0);
      }
    }

    void setSplit(boolean on) {
      split.setOn(on);
    }
  }

  /** An operator's channel, which plays the whole third channel while that is not split. */
  private final class OperatorRoute extends SwitchingRoute {
    private final int position;
    private final Voice operatorControls;

    OperatorRoute(int position, Voice controls, Voice operatorControls) {
      super(split.whole(), controls, Route.FM_QUIRKS);
      this.position = position;
      this.operatorControls = operatorControls;
    }

    /** Furnace restarts no operator's macro, and on the YM2608 takes a later channel's instead. */
    @Override
    public void restartMacro(int macroId) {
      if (!split.isOn()) {
        super.restartMacro(macroId);
      } else if (wiring.model() == Model.YM2608) {
        all[Registers.THIRD + position].restartMacro(macroId);
      }
    }

    @Override
    protected Voice voice() {
      return split.isOn() ? split.operator(position) : super.voice();
    }

    @Override
    Voice controls() {
      return split.isOn() ? operatorControls : super.controls();
    }

    @Override
    void setSplit(boolean on) {
      if (split.isOn() && !on) {
        split.forgetPatch();
      }
      super.setSplit(on);
    }
  }
}
