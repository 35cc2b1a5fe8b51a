package org.furkit.engine.chip.opm;

import static org.furkit.engine.voice.Quirk.PORTAMENTO_KEEPS_MACROS;

import java.util.List;
import org.furkit.core.chip.OpmChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.fm.FourOpVoice;
import org.furkit.engine.chip.fm.Keyboard;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.chip.fm.OperatorEffects;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The YM2151 of arcade boards and the X68000. */
public final class Ym2151 extends ChipDriver {
  private static final int CLOCKS_PER_SAMPLE = 64;

  private final ChipContext context;
  private final Bus bus;
  private final Keyboard keyboard;
  private final PitchScale scale;
  private final int pitchUnit;
  private final FourOpVoice[] voices = new FourOpVoice[Registers.CHANNELS];
  private Registers registers;

  public Ym2151(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    bus = context.connect();
    keyboard = new Keyboard(bus, clock / CLOCKS_PER_SAMPLE, 1);
    // Old songs counted slides and pitch macros in the chip's own 64ths of a semitone.
    pitchUnit = OpmChips.DOUBLED_PITCH.get(context.flags()) ? 2 : 1;
    scale = new KeyCodeScale(context.tuning(), clock, pitchUnit);
    registers = new Registers(context, bus);
    registers.powerOn();
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers = new Registers(context, bus);
    registers.reset();
    for (int channel = 0; channel < voices.length; channel++) {
      voices[channel] = new Channel(context, scale, registers, channel, pitchUnit);
    }
    return List.of(voices);
  }

  @Override
  protected void tick() {
    for (FourOpVoice voice : voices) {
      voice.runMacros();
    }
    registers.flush();
    keyboard.strike(voices);
    keyboard.finish(voices, 0);
  }

  @Override
  protected void refresh() {
    super.refresh();
    registers.rewriteDepths();
  }

  private static final class Channel extends FourOpVoice {
    private static final int NOISE_EFFECT = 0x10;
    private static final int LFO_FREQUENCY_EFFECT = 0x17;
    private static final int LFO_WAVEFORM_EFFECT = 0x18;
    private static final int TREMOLO_DEPTH_EFFECT = 0x1E;
    private static final int VIBRATO_DEPTH_EFFECT = 0x1F;
    private static final OperatorEffects EFFECTS = effectsWith(OperatorParameter.COARSE_DETUNE);

    private static final MacroTarget NOISE_MACRO = MacroTarget.DUTY;
    private static final MacroTarget TREMOLO_MACRO = MacroTarget.EX1;
    private static final MacroTarget VIBRATO_MACRO = MacroTarget.EX2;
    private static final MacroTarget LFO_MACRO = MacroTarget.EX3;

    private final Registers registers;

    Channel(ChipContext context, PitchScale scale, Registers registers, int channel, int unit) {
      super(context, scale, new LivePatch(), registers, EFFECTS, channel);
      addQuirks(PORTAMENTO_KEEPS_MACROS);
      this.registers = registers;
      pitch.setMacroUnit(unit);
    }

    @Override
    public int finePitch(int amount) {
      return Numbers.clamp(2 * amount, Byte.MIN_VALUE, Byte.MAX_VALUE);
    }

    @Override
    public void legato(int note) {
      super.legato(legatoNote(note));
    }

    @Override
    public void setPanning(int left, int right) {
      setSides((left > 0 ? Registers.LEFT : 0) | (right > 0 ? Registers.RIGHT : 0));
    }

    @Override
    public void effectAfterNote(int code, int value) {
      switch (code) {
        case NOISE_EFFECT -> {
          if (channel == Registers.CHANNELS - 1) {
            registers.noise(Math.min(value, Registers.MAX_NOISE));
          }
        }
        case LFO_FREQUENCY_EFFECT -> registers.lfo(value);
        case LFO_WAVEFORM_EFFECT -> registers.lfoWaveform(value);
        case TREMOLO_DEPTH_EFFECT -> registers.writeTremoloDepth(value & Registers.MAX_DEPTH);
        case VIBRATO_DEPTH_EFFECT -> registers.writeVibratoDepth(value & Registers.MAX_DEPTH);
        default -> super.effectAfterNote(code, value);
      }
    }

    @Override
    protected void applyChannelMacros() {
      super.applyChannelMacros();
      if (macros.stepped(NOISE_MACRO)) {
        registers.noise(macros.value(NOISE_MACRO));
      }
      if (macros.stepped(MacroTarget.WAVE)) {
        registers.lfoWaveform(macros.value(MacroTarget.WAVE));
      }
      boolean tremolo = macros.stepped(TREMOLO_MACRO);
      boolean vibrato = macros.stepped(VIBRATO_MACRO);
      boolean frequency = macros.stepped(LFO_MACRO);
      if (tremolo) {
        registers.writeTremoloDepth(macros.value(TREMOLO_MACRO));
      }
      if (vibrato) {
        registers.writeVibratoDepth(macros.value(VIBRATO_MACRO));
      }
      if (frequency) {
        registers.writeLfoFrequency(macros.value(LFO_MACRO));
      }
      if (tremolo || vibrato || frequency) {
        registers.releaseLfo();
      }
    }
  }
}
