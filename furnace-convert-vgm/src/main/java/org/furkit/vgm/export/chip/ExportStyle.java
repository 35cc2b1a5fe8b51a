package org.furkit.vgm.export.chip;

import java.util.Set;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.Settings;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.tick.PlayedStreams;
import org.furkit.vgm.export.tick.Streams;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/**
 * Makes the choices on which a file of what Furnace plays differs from Furnace's own export. This
 * class makes them rightly, and {@link FurnaceStyle} overrides each with the exporter's fault.
 */
public class ExportStyle {
  ExportStyle() {}

  /** The only place that reads {@link VgmOptions#asFurnace}. */
  static ExportStyle of(VgmOptions options) {
    return options.asFurnace() ? new FurnaceStyle(options.playerRate()) : new ExportStyle();
  }

  /** The samples in a second of the log. */
  public int sampleRate() {
    return VgmLog.SAMPLE_RATE;
  }

  /** The rate to which the encoder must still rescale the log, for a player of this rate. */
  public int rescalingFor(int playerRate) {
    return playerRate;
  }

  /** Whether the file loops to the row that playback does. */
  public boolean loopsAsPlayed() {
    return true;
  }

  /** Whether samples are cut off as the file ends, given whether the song cuts them off. */
  public boolean stopsStreamsAtEnd(boolean songStopsOrResets) {
    return songStopsOrResets;
  }

  Settings engineSettings(boolean rendersPcm, Set<Integer> mutedChannels) {
    return new Settings(sampleRate(), rendersPcm, false, mutedChannels);
  }

  Streams streams(VgmLog log, SongSamples samples) {
    return new PlayedStreams(log, samples);
  }

  /** Adds a chip to the file. */
  ChipAdapter adapt(SongChip chip) {
    return Adapters.adapt(chip);
  }

  int headerClock(SongChip chip, VgmChip kind, int inTune) {
    return inTune;
  }

  /** Lists a chip's volume, or that of its {@linkplain ChipVolume#paired paired} part. */
  void listVolume(SongChip chip, ChipPort port, boolean paired, double gain) {
    int level = (int) chip.level(gain);
    chip.recording()
        .log()
        .addChipVolume(new ChipVolume(port.chip(), port.isSecond(), paired, level));
  }

  void settleVolumes(VgmLog log, double songVolume, boolean withChipVolumes) {
    PlayerMix.undo(log, songVolume, withChipVolumes);
  }

  /** The NES of the file that a NES or a Disk System shares with the other, if there is one. */
  @Nullable ChipPort consoleToJoin(SongChip chip) {
    for (ChipPort console : chip.others(VgmChip.NES)) {
      if (!chip.recording().isTaken(console, chip.type())) {
        return console;
      }
    }
    return null;
  }

  /** The zeros after a memory's last sample, for a chip that reads on a little. */
  int overrunOf(SampleMemory memory) {
    return switch (memory) {
      case MSM6295, C140, K053260, GA20, YMZ280B, YMF278B_ROM, SEGA_PCM, QSOUND, X1_010 ->
          Integer.BYTES;
      default -> 0;
    };
  }

  /** Whether each sample on a YM2612 switches the DAC on anew. */
  boolean restatesDacSwitch() {
    return true;
  }

  SampleStream openStream(SongChip chip, StreamPlan plan) {
    SampleStream stream = plan.open(chip, plan.dac()::format);
    return new ForwardingStream(stream) {
      /** What starts during a seek is over before anything is heard. */
      @Override
      public void play(int sample) {
        if (!chip.context().isSeeking()) {
          super.play(sample);
        }
      }
    };
  }
}
