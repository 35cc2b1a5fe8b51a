package org.furkit.engine.chip.oki;

import java.util.List;
import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * The MSM6295. It has one register, which takes commands; the others stand for its board.
 *
 * <pre>
 * 00     1ppppppp  picks phrase p, which the next write plays
 *        ccccaaaa  that write: channels, attenuation
 *        0cccc---  stops channels
 * 0C               the pin that picks the rate
 * 0E               banking mode
 * 10-13            each channel's bank
 * </pre>
 */
public final class Msm6295 extends ChipDriver {
  private static final int COMMAND = 0x00;
  private static final int RATE_PIN = 0x0C;
  private static final int BANKING = 0x0E;
  private static final int BANK = 0x10;
  private static final int PHRASE = 0x80;
  private static final int PLAY_FIRST = 0x10;
  private static final int STOP_FIRST = 0x08;
  private static final int STOP_ALL = 0x78;
  private static final int NMK112_WITH_TABLES = 0x81;

  private static final int RATE_EFFECT = 0x20;
  private static final MacroTarget RATE_MACRO = MacroTarget.DUTY;

  private final ChipContext context;
  private final Bus bus;
  private final boolean banked;
  private final PhraseRom rom;
  private boolean slow;

  public Msm6295(ChipContext context) {
    this.context = context;
    bus = context.connect();
    banked = ArcadePcmChips.MSM6295_BANKED.get(context.flags());
    rom = new PhraseRom(context, bus, banked);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    bus.write(COMMAND, STOP_ALL);
    setSlow(false);
    setSlow(ArcadePcmChips.MSM6295_SLOW.get(context.flags()));
    if (banked) {
      bus.write(BANKING, NMK112_WITH_TABLES);
    }
    return voices(PhraseRom.CHANNELS, Channel::new);
  }

  @Override
  protected void refresh() {
    setSlow(slow);
  }

  private void setSlow(boolean nowSlow) {
    slow = nowSlow;
    bus.write(RATE_PIN, slow ? 0 : 1);
  }

  /** Furnace sends each start and stop when the row is read, and again at the end of the tick. */
  private final class Channel extends OkiVoice {
    private final int index;

    Channel(int index) {
      super(Msm6295.this.context, InstrumentType.MSM6295);
      this.index = index;
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == RATE_EFFECT) {
        setSlow(value != 0);
      }
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      if (macros.stepped(RATE_MACRO) && slow != ((macros.value(RATE_MACRO) & 1) != 0)) {
        setSlow(!slow);
      }
    }

    @Override
    void strike() {
      super.strike();
      stopSample();
      startSample();
    }

    @Override
    protected void liftKey() {
      super.liftKey();
      stopSample();
    }

    @Override
    void playFromBank(int note) {
      choice.pickFromBank(note);
      if (choice.exists()) {
        stopSample();
        startSample();
      }
    }

    @Override
    void startSample() {
      if (banked) {
        bus.write(BANK + index, rom.bank(choice.number()));
      }
      bus.write(COMMAND, PHRASE | rom.play(choice.number(), index));
      bus.write(COMMAND, PLAY_FIRST << index | (MAX_VOLUME - outVolume));
    }

    @Override
    void stopSample() {
      bus.write(COMMAND, STOP_FIRST << index);
    }
  }
}
