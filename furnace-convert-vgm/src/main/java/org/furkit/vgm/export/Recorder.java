package org.furkit.vgm.export;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Song;
import org.furkit.engine.chip.Drivers;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.DryRun;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.sequencer.Sequencer.Progress;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipSet;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.chip.Adapters;
import org.furkit.vgm.export.chip.NeedsRenderingException;
import org.furkit.vgm.export.chip.NoRoomException;
import org.furkit.vgm.export.chip.Recording;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;

/** Plays a song of format 232 into a log, and places the log's loop point. */
public final class Recorder {
  /** A song that outlasts either of these is first checked against the limits on length. */
  private static final int CHANNEL_TICKS_ON_TRUST = 1_000_000;

  private static final int SAMPLES_ON_TRUST = 10 * 60 * VgmLog.SAMPLE_RATE;

  private static final int NOT_YET = -1;

  private final Recording recording;
  private final PlaybackState playback;
  private final VgmOptions options;
  private final VgmLog log;
  private final ChipSet chips;
  private final int ticksOnTrust;
  private int[] tickPositions = new int[1024];
  private int hintedOrder = NOT_YET;
  private boolean lengthChecked;

  private Recorder(Song song, VgmOptions options, Recording.Pcm pcm) {
    this.options = options;
    recording = new Recording(song, options, pcm);
    playback = recording.playback();
    log = recording.log();
    chips = new ChipSet(playback);
    ticksOnTrust = CHANNEL_TICKS_ON_TRUST / playback.score().channelCount();
    for (int chip : options.chips()) {
      if (chip >= song.chips().size()) {
        throw new FurnaceException(
            "there is no chip " + (chip + 1) + "; the song has " + song.chips().size());
      }
    }
    for (int chip = 0; chip < song.chips().size(); chip++) {
      if (isWanted(chip)) {
        addChip(chip);
      }
    }
  }

  /** Records a song. */
  public static Recording record(Song song, VgmOptions options) {
    boolean hasStreams = options.version().orElse(VgmVersion.V1_60) >= VgmVersion.V1_60;
    if (options.pcm() == PcmMode.STREAMS && hasStreams) {
      return new Recorder(song, options, Recording.Pcm.STREAMS).run();
    }
    if (options.pcm() == PcmMode.WRITES || !hasStreams) {
      return new Recorder(song, options, Recording.Pcm.WRITES).run();
    }
    try {
      return new Recorder(song, options, Recording.Pcm.STREAMS_IF_LOSSLESS).run();
    } catch (NeedsRenderingException e) {
      return new Recorder(song, options, Recording.Pcm.WRITES).run();
    }
  }

  /** The song's chips, counted from 0, that a file has room for. */
  public static List<Integer> chipsThatFit(Song song) {
    // Only the chips matter, and drivers would convert the song's samples.
    Song bare = Song.builder(song.chips()).build();
    return new Recorder(bare, VgmOptions.DEFAULT, Recording.Pcm.STREAMS).chips.chips();
  }

  /** Sets up one of the song's chips, or warns that it is left out. */
  private void addChip(int index) {
    ChipContext context =
        new ChipContext(playback, index, (chip, clock) -> Adapters.connect(recording, chip, clock));
    ChipDriver.Factory driver =
        Adapters.holds(context.type()) ? Drivers.driverFor(context.type()) : null;
    if (driver == null) {
      playback.warn(context.title() + " is left out: VGM has no such chip");
      return;
    }
    try {
      chips.add(context, driver);
      recording.setMasterVolume();
    } catch (NoRoomException e) {
      playback.warn(context.title() + " is left out: " + e.getMessage());
    }
  }

  private Recording run() {
    if (chips.chips().isEmpty()) {
      throw new FurnaceException("nothing to export, since VGM cannot hold " + wantedChips());
    }
    if (!options.optimize()) {
      recording.buffer().bankAllSamples();
    }
    describeSong();
    checkVolumes();
    play(chips.start());
    return recording;
  }

  private String wantedChips() {
    Set<String> names = new LinkedHashSet<>();
    for (int chip = 0; chip < playback.song().chips().size(); chip++) {
      if (isWanted(chip)) {
        names.add(playback.song().chips().get(chip).type().displayName());
      }
    }
    return String.join(" or ", names);
  }

  private boolean isWanted(int chip) {
    return options.chips().isEmpty() || options.chips().contains(chip);
  }

  private void checkVolumes() {
    for (int chip : chips.chips()) {
      if (options.version().orElse(VgmVersion.V1_70) < VgmVersion.V1_70
          && Math.abs(playback.song().chips().get(chip).volume()) != 1) {
        playback.warn("chip " + (chip + 1) + " loses its mixer volume, which needs VGM 1.70");
      }
    }
  }

  private void describeSong() {
    Tags.write(log, playback.song().metadata(), options);
    float tickRate = playback.score().subsong().timing().tickRate();
    if (Math.abs(tickRate - Math.rint(tickRate)) < 1e-5) {
      log.setFrameRate(Math.round(tickRate));
    }
  }

  /**
   * The file's last tick is the first of the repeat, or a later one after a trail. So the jump goes
   * to the tick after the one that it mirrors.
   */
  private void play(Sequencer sequencer) {
    int[] channels = chips.channels();
    Finish finish = new Finish(sequencer, options, channels);
    int loopTick = NOT_YET;
    for (int tick = 0; ; tick++) {
      beginTick(tick);
      if (loopTick == NOT_YET && sequencer.isAtLoopPoint()) {
        loopTick = tick + 1;
      }
      Progress progress = sequencer.tick();
      if (finish.isReached(progress)) {
        end(progress == Progress.STOPPED ? NOT_YET : loopTick, finish.trailTicks(), tick);
        return;
      }
      if (options.patternHints() && sequencer.order() != hintedOrder) {
        hintPatterns(sequencer, channels);
      }
      flush();
    }
  }

  /** Puts the current tick into the log. */
  private void flush() {
    chips.elapse();
    recording.buffer().flush(playback.clock().tickSamples());
  }

  private void beginTick(int tick) {
    if (!lengthChecked && (tick > ticksOnTrust || log.time() > SAMPLES_ON_TRUST)) {
      lengthChecked = true;
      DryRun.of(playback.score(), new Tuning(playback.song()), VgmLog.SAMPLE_RATE);
    }
    if (tick == tickPositions.length) {
      tickPositions = Arrays.copyOf(tickPositions, 2 * tick);
    }
    tickPositions[tick] = log.position();
  }

  private void end(int loopTick, int trailTicks, int lastTick) {
    if (options.loop()) {
      recording.buffer().stopStreams();
      flush();
      if (loopTick != NOT_YET && loopTick + trailTicks <= lastTick) {
        loopFrom(tickPositions[loopTick + trailTicks]);
      }
    }
  }

  /** Ticks can be shorter than a sample, and a loop without a wait would hang a player. */
  private void loopFrom(int position) {
    for (int at = position; at < log.position(); at++) {
      if (Events.isWait(log.events().get(at))) {
        log.loopFrom(position);
        return;
      }
    }
    playback.warn("the file does not loop: the song's loop is shorter than one sample");
  }

  private void hintPatterns(Sequencer sequencer, int[] channels) {
    hintedOrder = sequencer.order();
    Ints order = playback.score().subsong().orders().get(hintedOrder);
    int[] patterns = new int[channels.length];
    Arrays.setAll(patterns, i -> order.get(channels[i]));
    log.addPatternHint(hintedOrder, sequencer.row(), patterns);
  }
}
