package org.furkit.vgm.export.chip;

import java.util.Set;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.Settings;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.export.tick.FurnaceStreams;
import org.furkit.vgm.export.tick.StreamCoding;
import org.furkit.vgm.export.tick.Streams;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/** The faults of Furnace's exporter. Those that lose sound get a warning. */
final class FurnaceStyle extends ExportStyle {
  private static final int USUAL_SEGA_PCM_CLOCK = 4_000_000;
  private static final String AS_IN_FURNACE = ", as in Furnace's own export";

  private final int playerRate;
  private int mixerVolumeSum;

  FurnaceStyle(int playerRate) {
    this.playerRate = playerRate;
  }

  /** Ticks are measured for the player, but samples are still rendered at 44,100 Hz. */
  @Override
  public int sampleRate() {
    return playerRate;
  }

  @Override
  public int rescalingFor(int rate) {
    return VgmLog.SAMPLE_RATE;
  }

  @Override
  public boolean loopsAsPlayed() {
    return false;
  }

  @Override
  public boolean stopsStreamsAtEnd(boolean songStopsOrResets) {
    return true;
  }

  @Override
  Settings engineSettings(boolean rendersPcm, Set<Integer> mutedChannels) {
    return new Settings(sampleRate(), rendersPcm, true, mutedChannels);
  }

  @Override
  Streams streams(VgmLog log, SongSamples samples) {
    return new FurnaceStreams(log, samples, playerRate);
  }

  @Override
  ChipAdapter adapt(SongChip chip) {
    ChipAdapter adapter =
        switch (chip.type()) {
          case QSOUND -> new FurnaceQsoundAdapter(chip);
          case LYNX -> new RunningLynx(chip);
          case X1_010 -> new UnbankedX1010(chip);
          default -> super.adapt(chip);
        };
    misdescribe(chip, adapter.port);
    return adapter;
  }

  private static void misdescribe(SongChip chip, ChipPort port) {
    switch (chip.type()) {
      case SMS -> {
        Sn76489Adapter.Model model = Sn76489Adapter.Model.of(chip);
        port.setSettings(model.furnacesSettings());
        if (model.clockFactor() != 1) {
          chip.context().warn("it sounds three octaves low" + AS_IN_FURNACE);
        }
      }
      case AY8910, AY8930 -> port.setSettings(AyAdapter.settingsOf(chip));
      case OPLL, OPLL_DRUMS, VRC7 -> {
        if (chip.others(VgmChip.YM2413).get(0).isVariant() != port.isVariant()) {
          chip.others(VgmChip.YM2413).forEach(ChipPort::useVariant);
          chip.context().warn("players take both a YM2413 and a VRC7 beside it for a VRC7");
        }
      }
      default -> {}
    }
  }

  @Override
  int headerClock(SongChip chip, VgmChip kind, int inTune) {
    if (kind == VgmChip.YMF262 && inTune != chip.clock()) {
      chip.context()
          .warn("the YMF262 in place of a YMF289B sounds 15 semitones higher" + AS_IN_FURNACE);
    }
    return switch (kind) {
      case SEGA_PCM -> USUAL_SEGA_PCM_CLOCK;
      case SN76489, AY8910, YMF262 -> chip.clock();
      default -> inTune;
    };
  }

  /** Some volumes are listed under other chips, and the Lynx and the OPL4's FM have none. */
  @Override
  void listVolume(SongChip chip, ChipPort port, boolean paired, double gain) {
    VgmChip kind =
        switch (port.chip()) {
          case YM3526 -> VgmChip.YM3812;
          case YM3812 -> VgmChip.YM3526;
          case C140 -> VgmChip.GA20;
          default -> port.chip();
        };
    if (kind != VgmChip.MIKEY && !(paired && kind == VgmChip.YMF278B)) {
      boolean second = port.isSecond() && kind != VgmChip.HUC6280;
      double level = chip.level(gain);
      chip.recording().log().addChipVolume(new ChipVolume(kind, second, paired, (int) level));
      mixerVolumeSum += (int) (level / gain);
    }
  }

  /** The mean of the mixer's volumes stands in for what players do to the mix. */
  @Override
  void settleVolumes(VgmLog log, double songVolume, boolean withChipVolumes) {
    int count = Math.max(1, log.chipVolumes().size());
    double factor = songVolume * mixerVolumeSum / (ChipVolume.UNITY * count);
    log.setVolume(Numbers.truncate(VgmLog.volumeSteps(factor)));
  }

  /** Only a Disk System joins, and only the first NES. */
  @Override
  @Nullable ChipPort consoleToJoin(SongChip chip) {
    ChipPort console = chip.type() == ChipType.FDS ? super.consoleToJoin(chip) : null;
    return console == null || console.isSecond() ? null : console;
  }

  @Override
  int overrunOf(SampleMemory memory) {
    return 0;
  }

  @Override
  boolean restatesDacSwitch() {
    return false;
  }

  @Override
  SampleStream openStream(SongChip chip, StreamPlan plan) {
    return switch (plan.port().chip()) {
      case AY8910 -> silent(chip, "samples are left out" + AS_IN_FURNACE);
      case MSM6258 ->
          new WatchedStream(
              atFullVolume(chip, plan, new FurnaceVoxCoding()),
              sample -> checkVoxLoop(chip, sample));
      case YM2612 -> ym2612Stream(chip, plan);
      default ->
          new OffsetlessStream(
              consoleStream(chip, plan),
              () -> chip.context().warn("sample offsets are left out" + AS_IN_FURNACE));
    };
  }

  /** A second chip's stream is aimed at the first. DualPCM has a warning of its own. */
  private static SampleStream ym2612Stream(SongChip chip, StreamPlan plan) {
    SampleStream toFirst = toFirstOfKind(chip, plan);
    boolean dualPcm =
        chip.type() == ChipType.YM2612_DUALPCM || chip.type() == ChipType.YM2612_DUALPCM_EXT;
    return dualPcm || !plan.port().isSecond()
        ? toFirst
        : new WatchedStream(toFirst, sample -> chip.needsRendering("samples on a second YM2612"));
  }

  /** Where the choice of streams is automatic, these chips get ones that work. */
  private static SampleStream consoleStream(SongChip chip, StreamPlan plan) {
    VgmChip kind = plan.port().chip();
    boolean asked = chip.recording().pcm() == Recording.Pcm.STREAMS;
    if (asked && kind == VgmChip.WONDERSWAN) {
      return silent(chip, "samples are left out" + AS_IN_FURNACE);
    }
    if (asked && kind != VgmChip.MIKEY && plan.port().isSecond()) {
      String warning = "samples play on the first chip of this kind" + AS_IN_FURNACE;
      return new WatchedStream(toFirstOfKind(chip, plan), sample -> chip.context().warn(warning));
    }
    return atFullVolume(chip, plan, plan.dac()::format);
  }

  private static SampleStream toFirstOfKind(SongChip chip, StreamPlan plan) {
    return atFullVolume(
        chip, plan.aimedAt(chip.others(plan.port().chip()).get(0)), plan.dac()::format);
  }

  private static SampleStream atFullVolume(SongChip chip, StreamPlan plan, StreamCoding coding) {
    return new ForwardingStream(plan.open(chip, coding)) {
      @Override
      public void setVolume(double gain) {}
    };
  }

  private static SampleStream silent(SongChip chip, String warning) {
    return new WatchedStream(SampleStream.NONE, sample -> chip.context().warn(warning));
  }

  private static void checkVoxLoop(SongChip chip, int sample) {
    if (chip.context().samples().get(sample).loops()) {
      chip.context().warnOfSample(sample, "loops on the wrong bytes" + AS_IN_FURNACE);
    }
  }

  /** A Lynx whose timers run on while its channels play samples. */
  private static final class RunningLynx extends LynxAdapter {
    RunningLynx(SongChip chip) {
      super(chip);
    }

    @Override
    boolean halts(int period) {
      return false;
    }
  }

  /** An X1-010 that always sees the first banks of its ROM. */
  private static final class UnbankedX1010 extends X1010Adapter {
    UnbankedX1010(SongChip chip) {
      super(chip);
    }

    @Override
    boolean reaches(int bank, int slot) {
      return bank == slot;
    }
  }
}
