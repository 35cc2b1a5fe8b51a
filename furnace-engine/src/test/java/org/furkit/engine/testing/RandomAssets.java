package org.furkit.engine.testing;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.FdsPatch;
import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.GameBoyStep;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.MultiPcmPatch;
import org.furkit.core.model.N163Patch;
import org.furkit.core.model.OperatorParameter;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.SidWaveforms;
import org.furkit.core.model.SnesPatch;
import org.furkit.core.model.WaveSynth;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.X1010Patch;

/**
 * Makes the instruments, samples and wavetables of a random song.
 *
 * @param wild whether macros go beyond what Furnace's editor allows
 */
record RandomAssets(Dice dice, boolean wild) {
  static final int SAMPLES = 4;
  static final int WAVETABLES = 3;

  private static final List<SampleDepth> DEPTHS =
      Arrays.stream(SampleDepth.values()).filter(depth -> depth != SampleDepth.PCM_4).toList();

  Instrument instrument(InstrumentType type, int maxVolume) {
    Instrument.Builder builder =
        Instrument.builder(type)
            .fm(fm())
            .drums(
                new FixedDrums(dice.oneIn(3), dice.upTo(0xFFF), dice.upTo(0xFFF), dice.upTo(0xFFF)))
            .sample(samplePatch())
            .waveSynth(waveSynth())
            .gameBoy(gameBoy())
            .fds(
                new FdsPatch(
                    dice.upTo(4095),
                    dice.upTo(63),
                    dice.oneIn(4),
                    dice.ints(FdsPatch.TABLE_SIZE, -4, 3)))
            .multiPcm(multiPcm())
            .x1010(new X1010Patch(dice.upTo(7)));
    switch (type) {
      case C64 -> builder.c64(c64());
      case N163 -> builder.n163(n163());
      case SNES -> builder.snes(snes()).sample(snesSound());
      default -> {}
    }
    for (MacroTarget target : MacroTarget.values()) {
      if (target.compareTo(MacroTarget.EX8) <= 0
          && dice.oneIn(target.compareTo(MacroTarget.PITCH) <= 0 ? 3 : 7)) {
        builder.macro(target, macro(target, maxVolume));
      }
    }
    for (int count = dice.upTo(6); count > 0; count--) {
      OperatorParameter parameter = dice.among(List.of(OperatorParameter.values()));
      builder.operatorMacro(dice.upTo(3), parameter, macro(0, parameter.max()));
    }
    return builder.build();
  }

  Sample sample() {
    SampleDepth depth =
        dice.toss()
            ? dice.among(DEPTHS)
            : dice.among(List.of(SampleDepth.PCM_8, SampleDepth.PCM_16));
    int frames = wild && dice.oneIn(4) ? dice.upTo(3) : dice.between(40, 3000);
    byte[] data = new byte[depth.sizeOf(frames)];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) dice.upTo(255);
    }
    int rate = dice.between(4000, 32_000);
    Sample sample = Sample.of("", rate, depth, frames, Bytes.of(data));
    if (dice.toss()) {
      return sample;
    }
    int start = dice.oneIn(3) ? 0 : dice.upTo(frames / 2);
    int end = dice.toss() ? frames : dice.between(frames * 3 / 4, frames);
    return sample.withLoop(new Sample.Loop(start, end, dice.among(List.of(LoopMode.values()))));
  }

  Wavetable wavetable() {
    int max = dice.among(15, 31, 63, 255);
    return new Wavetable(max, dice.ints(dice.among(wild ? 1 : 16, 32, 32, 64), 0, max));
  }

  private Macro macro(MacroTarget target, int maxVolume) {
    return switch (target) {
      case VOLUME -> macro(0, maxVolume);
      case ARPEGGIO -> dice.oneIn(4) ? fixedArpeggio() : macro(-12, 12);
      case PITCH -> macro(-60, 60).withMode(dice.upTo(1));
      case WAVE -> macro(0, dice.among(WAVETABLES - 1, 7));
      case PHASE_RESET -> macro(0, 1);
      case ALGORITHM, FEEDBACK, FMS -> macro(0, 7);
      case AMS -> macro(0, 3);
      default -> macro(0, dice.among(1, 3, 7, 15));
    };
  }

  private Macro fixedArpeggio() {
    return Macro.sequence(dice.between(12, 84) | Macro.FIXED_NOTE, dice.upTo(12), 0)
        .withLoop(dice.upTo(3));
  }

  private Macro macro(int usualMin, int usualMax) {
    int max = wild && dice.oneIn(3) ? dice.among(255, 65_535, 1 << 29) : usualMax;
    int min = wild && dice.oneIn(3) ? -max : usualMin;
    Macro macro =
        switch (dice.upTo(5)) {
          case 0 ->
              Macro.of(
                  new Macro.Adsr(
                      dice.between(min, max),
                      dice.between(min, max),
                      dice.upTo(255),
                      dice.upTo(3),
                      dice.upTo(80),
                      dice.upTo(255),
                      dice.upTo(5),
                      dice.upTo(20),
                      dice.upTo(60)));
          case 1 ->
              Macro.of(
                  new Macro.Lfo(
                      dice.between(min, max),
                      dice.between(min, max),
                      dice.upTo(255),
                      dice.upTo(2),
                      dice.upTo(1023)));
          default -> sequence(dice.ints(dice.between(1, 8), min, max));
        };
    return dice.oneIn(4)
        ? macro.withDelay(dice.upTo(3)).withSpeed(dice.between(wild ? 0 : 1, 3))
        : macro;
  }

  private Macro sequence(Ints values) {
    return Macro.NONE
        .withValues(values)
        .withLoop(dice.toss() ? Macro.NO_POINT : dice.upTo(values.size() - 1))
        .withRelease(dice.oneIn(3) ? dice.upTo(values.size() - 1) : Macro.NO_POINT)
        .withActiveRelease(dice.oneIn(3));
  }

  private FmPatch fm() {
    return new FmPatch(
        dice.upTo(7),
        dice.upTo(7),
        dice.upTo(7),
        dice.upTo(3),
        0,
        0,
        dice.toss(),
        dice.toss() ? 0 : dice.upTo(16),
        dice.oneIn(5) ? dice.upTo(8) : 0,
        Dice.several(FmPatch.OPERATORS, i -> operator()));
  }

  private FmOperator operator() {
    int[] values =
        Arrays.stream(OperatorParameter.values())
            .mapToInt(field -> dice.upTo(field.max()))
            .toArray();
    return FmOperator.of(
        !dice.oneIn(8), values, dice.oneIn(4) ? dice.upTo(2) : FmOperator.SCALE_IF_CARRIER);
  }

  private SamplePatch samplePatch() {
    SampleMap map = SampleMap.NONE;
    if (dice.oneIn(3)) {
      map =
          new SampleMap(
              Dice.several(
                  SampleMap.NOTES,
                  note ->
                      new SampleMap.Entry(
                          sampleNumber(),
                          dice.between(24, 72),
                          dice.between(-1, 15),
                          dice.among(-1, 64))));
    }
    return new SamplePatch(sampleNumber(), dice.oneIn(3), false, 31, map);
  }

  private int sampleNumber() {
    return dice.oneIn(8) ? dice.among(-1, SAMPLES) : dice.upTo(SAMPLES - 1);
  }

  private WaveSynth waveSynth() {
    return new WaveSynth(
        dice.oneIn(3),
        dice.among(List.of(WaveSynth.Effect.values())),
        dice.upTo(WAVETABLES - 1),
        dice.upTo(WAVETABLES - 1),
        dice.upTo(3),
        dice.upTo(7),
        dice.toss(),
        dice.upTo(15),
        dice.upTo(3),
        0,
        0);
  }

  private GameBoyPatch gameBoy() {
    List<GameBoyStep> steps = Dice.several(dice.oneIn(3) ? dice.upTo(6) : 0, i -> gameBoyStep());
    return new GameBoyPatch(
        dice.upTo(15),
        dice.toss(),
        dice.upTo(7),
        dice.among(64, 20),
        dice.oneIn(3),
        dice.oneIn(3),
        dice.oneIn(4),
        steps);
  }

  private GameBoyStep gameBoyStep() {
    return switch (dice.upTo(6)) {
      case 0, 1 ->
          new GameBoyStep.Envelope(dice.upTo(15), dice.toss(), dice.upTo(7), dice.upTo(64));
      case 2 -> new GameBoyStep.Sweep(dice.upTo(7), dice.toss(), dice.upTo(7));
      case 3, 4 -> new GameBoyStep.Wait(dice.between(1, 4));
      case 5 -> new GameBoyStep.WaitForRelease();
      default ->
          dice.toss() ? new GameBoyStep.Loop(dice.upTo(2)) : new GameBoyStep.LoopUntilRelease(0);
    };
  }

  private C64Patch c64() {
    return new C64Patch(
        new SidWaveforms(dice.toss(), dice.toss(), dice.toss(), dice.toss()),
        dice.upTo(15),
        dice.upTo(15),
        dice.among(15, dice.upTo(15)),
        dice.upTo(15),
        dice.upTo(4095),
        dice.toss(),
        dice.toss(),
        dice.toss(),
        dice.toss(),
        dice.toss(),
        new C64Patch.Filter(
            dice.toss(),
            dice.toss(),
            dice.upTo(2047),
            dice.toss(),
            dice.upTo(15),
            dice.toss(),
            dice.toss(),
            dice.toss(),
            dice.toss()));
  }

  private N163Patch n163() {
    N163Patch.Region region = n163Region();
    return new N163Patch(
        dice.between(-1, WAVETABLES),
        region.position(),
        region.length(),
        dice.upTo(3),
        Dice.several(dice.oneIn(3) ? N163Patch.CHANNELS : 0, i -> n163Region()));
  }

  private N163Patch.Region n163Region() {
    return new N163Patch.Region(dice.upTo(200), wild ? dice.upTo(255) : 4 * dice.between(1, 16));
  }

  private SnesPatch snes() {
    return new SnesPatch(
        !dice.oneIn(3),
        dice.upTo(15),
        dice.upTo(7),
        dice.upTo(7),
        dice.upTo(31),
        dice.upTo(31),
        dice.among(List.of(SnesPatch.SustainMode.values())),
        dice.among(List.of(SnesPatch.GainMode.values())),
        dice.upTo(127));
  }

  private SamplePatch snesSound() {
    int waveLength = wild ? dice.upTo(255) : 16 * dice.between(1, 16) - 1;
    return dice.toss()
        ? samplePatch()
        : new SamplePatch(0, false, true, waveLength, SampleMap.NONE);
  }

  private MultiPcmPatch multiPcm() {
    return new MultiPcmPatch(
        dice.upTo(15),
        dice.upTo(15),
        dice.upTo(15),
        dice.upTo(15),
        dice.upTo(15),
        dice.upTo(15),
        dice.upTo(7),
        dice.upTo(7),
        dice.upTo(7),
        dice.toss(),
        dice.toss(),
        dice.toss(),
        dice.toss());
  }
}
