package org.furkit.engine.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.state.Settings;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipSet;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/**
 * Plays a tune on a chip with only the quirks that a test gives it, and tells what its first
 * channel did in each tick. Volumes run to 7F, and A-4 has the period 1000.
 */
public final class Monitor {
  private static final int MIDDLE_C = 48 * Tuning.STEPS_PER_SEMITONE;
  private static final int MAX_VOLUME = 0x7F;

  private final List<Frame> frames = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Quirk[] quirks;

  private record Frame(int steps, int period, int volume, String panning, String key, int offset) {}

  private Monitor(Song song, int ticks, Quirk... quirks) {
    this.quirks = quirks;
    Settings settings = new Settings(Bus.SAMPLE_RATE, false, false, Set.of());
    PlaybackState state = new PlaybackState(song, 0, settings, warning -> {});
    ChipSet chips = new ChipSet(state);
    chips.add(
        new ChipContext(state, 0, (chip, clock) -> fail("the monitor has no chip")), Driver::new);
    Sequencer sequencer = chips.start();
    for (int tick = 0; tick < ticks && sequencer.tick() != Sequencer.Progress.STOPPED; tick++) {
      places.add(sequencer.order() + ":" + sequencer.row());
    }
  }

  /** A tune for the monitor, with these rows on its first channel. */
  public static Tune tune(int speed, String... rows) {
    return Tune.on(ChipType.SMS).speeds(speed).rows(0, rows);
  }

  /** The pitch in 128ths of a semitone above C-4. */
  public static String pitches(Tune tune, int ticks) {
    return read(tune, ticks, Frame::steps);
  }

  /** The pitch in whole semitones above C-4. */
  public static String notes(Tune tune, int ticks, Quirk... quirks) {
    return read(tune, ticks, frame -> frame.steps / Tuning.STEPS_PER_SEMITONE, quirks);
  }

  public static String periods(Tune tune, int ticks) {
    return read(tune, ticks, Frame::period);
  }

  public static String volumes(Tune tune, int ticks, Quirk... quirks) {
    return read(tune, ticks, Frame::volume, quirks);
  }

  /** Left and right in hex, with the rear levels after a slash once they are set. */
  public static String panning(Tune tune, int ticks) {
    return read(tune, ticks, Frame::panning);
  }

  /** {@code on}, {@code off}, or a dot for a tick with neither. */
  public static String keys(Tune tune, int ticks) {
    return read(tune, ticks, Frame::key);
  }

  public static String sampleOffsets(Tune tune, int ticks) {
    return read(tune, ticks, Frame::offset);
  }

  /** The order and row, until the song stops. */
  public static String places(Tune tune, int ticks) {
    return String.join(" ", new Monitor(tune.song(), ticks).places);
  }

  private static String read(Tune tune, int ticks, Function<Frame, Object> field, Quirk... quirks) {
    return new Monitor(tune.song(), ticks, quirks)
        .frames.stream().map(field).map(String::valueOf).collect(Collectors.joining(" "));
  }

  private final class Driver extends ChipDriver {
    private final ChipContext context;

    Driver(ChipContext context) {
      this.context = context;
    }

    @Override
    protected List<? extends ChipVoice> reset() {
      return Dice.several(context.type().channelCount(), index -> new Channel(context, index == 0));
    }
  }

  private final class Channel extends ChipVoice {
    private final boolean watched;
    private String front = "FFFF";
    private String rear = "";
    private int offset;

    Channel(ChipContext context, boolean watched) {
      super(context, new PeriodScale(context.tuning(), 880_000, 1), MAX_VOLUME);
      this.watched = watched;
      addQuirks(Quirk.OLD_VOLUME_SKIPS_REPEATS);
      addQuirks(quirks);
    }

    @Override
    public void setPanning(int left, int right) {
      front = "%02X%02X".formatted(left, right);
    }

    @Override
    public void setRearPanning(int left, int right) {
      rear = "/%02X%02X".formatted(left, right);
    }

    @Override
    public void setSampleOffset(int frame) {
      offset = frame;
    }

    @Override
    protected int scaleVolume(int macroValue) {
      return context.linearVolumeUnlessOld().apply(volume, macroValue, MAX_VOLUME);
    }

    @Override
    protected void writeChanges() {
      String key = keyOn ? "on" : keyOff ? "off" : ".";
      if (watched && !context.isSeeking()) {
        frames.add(
            new Frame(
                pitch.steps() - MIDDLE_C, pitch.register(), outVolume, front + rear, key, offset));
      }
      takeChanges();
    }
  }
}
