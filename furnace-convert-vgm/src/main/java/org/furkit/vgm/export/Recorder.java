package org.furkit.vgm.export;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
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
import org.furkit.vgm.export.tool.Plan;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;
import org.furkit.vgm.file.optimize.TrailTrimmer;

/** Plays a song of format 232 into a log, and places the log's loop point. */
public final class Recorder {
  /** A song that outlasts either of these is first checked against the limits on length. */
  private static final int CHANNEL_TICKS_ON_TRUST = 1_000_000;

  private static final int SAMPLES_ON_TRUST = 10 * 60 * VgmLog.SAMPLE_RATE;

  private static final int NOT_YET = -1;

  private final Plan plan;
  private final Recording recording;
  private final PlaybackState playback;
  private final VgmOptions options;
  private final VgmLog log;
  private final ChipSet chips;
  private final int ticksOnTrust;
  private final Set<Integer> struckChannels = new HashSet<>();
  private int[] tickPositions = new int[1024];
  private int hintedOrder = NOT_YET;
  private int hintsLeft;
  private boolean lengthChecked;
  private boolean ticksMoved;

  private Recorder(Plan plan, Recording.Pcm pcm) {
    this.plan = plan;
    options = plan.options();
    recording = new Recording(plan, pcm);
    playback = recording.playback();
    log = recording.log();
    chips = new ChipSet(playback);
    ticksOnTrust = CHANNEL_TICKS_ON_TRUST / playback.score().channelCount();
    for (int chip = 0; chip < plan.song().chips().size(); chip++) {
      if (isWanted(chip)) {
        addChip(chip);
      }
    }
  }

  /** Records a song. */
  public static Recording record(Plan plan) {
    VgmOptions options = plan.options();
    boolean hasStreams = options.version().orElse(VgmVersion.V1_60) >= VgmVersion.V1_60;
    // Frames would heap up rendered samples, so there the encoder turns streams into writes.
    if ((options.pcm() == PcmMode.STREAMS && hasStreams) || plan.frameRate() > 0) {
      return new Recorder(plan, Recording.Pcm.STREAMS).run();
    }
    if (options.pcm() == PcmMode.WRITES || !hasStreams) {
      return new Recorder(plan, Recording.Pcm.WRITES).run();
    }
    try {
      return new Recorder(plan, Recording.Pcm.STREAMS_IF_LOSSLESS).run();
    } catch (NeedsRenderingException e) {
      return new Recorder(plan, Recording.Pcm.WRITES).run();
    }
  }

  /** The song's chips, counted from 0, that a file has room for. */
  public static List<Integer> chipsThatFit(Song song) {
    return setUp(song.chips()).chips.chips();
  }

  /** The clocks of a chip, unless VGM cannot hold it. */
  static Optional<Recording.Clocks> clocksOf(Chip chip) {
    return setUp(List.of(chip)).recording.clocksOf(0);
  }

  /** Connects chips without a song, whose samples the drivers would convert. */
  private static Recorder setUp(List<Chip> chips) {
    Plan bare = Plan.of(Song.builder(chips).build(), VgmOptions.DEFAULT, warning -> {});
    return new Recorder(bare, Recording.Pcm.STREAMS);
  }

  /** Narrows a plan to one pass of the channels that strike a note. */
  static Plan asEffect(Plan plan) {
    Recorder trial = new Recorder(plan, Recording.Pcm.STREAMS);
    boolean loops = trial.run().log().events().loopPosition() != Events.NO_LOOP;
    // A song that stops is recorded as if it looped, since that keeps the note off in its last
    // tick.
    VgmOptions.Builder options = plan.options().toBuilder().loop(plan.options().loop() && !loops);
    if (plan.options().channels().isEmpty()) {
      options.channels(trial.struckChannels);
    }
    return plan.with(options.build());
  }

  /** Sets up one of the song's chips, or warns that it is left out. */
  private void addChip(int index) {
    ChipContext context = new ChipContext(playback, index, recording::connect);
    ChipDriver.Factory driver =
        Adapters.holds(context.type()) ? Drivers.driverFor(context.type()) : null;
    if (driver == null) {
      playback.warn(context.title() + " is left out: VGM has no such chip");
      return;
    }
    try {
      chips.add(context, driver);
    } catch (NoRoomException e) {
      playback.warn(context.title() + " is left out: " + e.getMessage());
    }
  }

  private Recording run() {
    if (chips.chips().isEmpty()) {
      throw new FurnaceException("nothing to export, since VGM cannot hold " + wantedChips());
    }
    boolean allChannels = options.channels().isEmpty();
    if (!allChannels && Arrays.stream(chips.channels()).noneMatch(options.channels()::contains)) {
      throw new FurnaceException(
          "nothing to export, since the channels are all on chips that are left out");
    }
    if (!options.optimize() && allChannels) {
      recording.streams().bankAllSamples();
    }
    describeSong();
    boolean withChipVolumes = options.version().orElse(VgmVersion.V1_70) >= VgmVersion.V1_70;
    recording.settleVolumes(withChipVolumes);
    if (!withChipVolumes) {
      Mixer.warnOfLostVolumes(recording, chips.chips());
    }
    recording.placeWarnings("");
    play(chips.start());
    if (isSmallest() || !allChannels) {
      recording.leaveOutUnplayedSamples();
    }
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

  private void describeSong() {
    Tags.write(log, playback.song().metadata(), options);
    float tickRate = playback.score().subsong().timing().tickRate();
    if (plan.frameRate() > 0) {
      log.setFrameRate(plan.frameRate());
    } else if (Math.abs(tickRate - Math.rint(tickRate)) < 1e-5) {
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
    // Loads of sample memory are data blocks too, and so is the streams' bank.
    long blocks = log.events().commands().stream().filter(Command.Load.class::isInstance).count();
    hintsLeft = plan.tool().maxDataBlocks() - (int) blocks - (log.streams().isEmpty() ? 0 : 1);
    LoopPoint loop =
        new LoopPoint(
            sequencer, playback.score(), options.loop() && recording.style().loopsAsPlayed());
    for (int tick = 0; ; tick++) {
      beginTick(tick);
      Progress progress = loop.play(tick);
      if (finish.isReached(progress)) {
        boolean loops = progress != Progress.STOPPED && loop.tick() != LoopPoint.NONE;
        end(sequencer, loops ? loop.tick() + 1 : NOT_YET, finish.trailTicks(), tick);
        Arrays.stream(channels)
            .filter(channel -> sequencer.notesStruck(channel) > 0)
            .forEach(struckChannels::add);
        return;
      }
      if (options.patternHints() && sequencer.order() != hintedOrder) {
        hintPatterns(sequencer, channels);
      }
      flush(sequencer);
    }
  }

  /** Puts the current tick into the log, and gives its warnings their place. */
  private void flush(Sequencer sequencer) {
    chips.elapse();
    recording.buffer().flush(playback.clock().tickSamples());
    double tickRate = playback.clock().rate();
    if (!ticksMoved && plan.movesTicksOf(tickRate)) {
      ticksMoved = true;
      playback.warn(
          "the tick rate of "
              + Math.round(tickRate)
              + " Hz does not fit the "
              + plan.frameRate()
              + " Hz of "
              + plan.tool().title()
              + ", so each tick moves to the nearest frame");
    }
    if (recording.hasNewWarnings()) {
      recording.placeWarnings(
          " (from order " + Words.hex(sequencer.order()) + ", row " + sequencer.row() + ")");
    }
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

  private void end(Sequencer sequencer, int loopTick, int trailTicks, int lastTick) {
    if (options.loop()) {
      if (recording.style().stopsStreamsAtEnd(loopTick == NOT_YET || sequencer.resetsOnLoop())) {
        recording.streams().stopAll();
      }
      flush(sequencer);
      if (loopTick != NOT_YET && loopTick + trailTicks <= lastTick) {
        boolean trims = isSmallest() && options.trail().isAutomatic();
        loopFrom(
            tickPositions[
                loopTick + (trims ? trimTrail(loopTick, trailTicks, lastTick) : trailTicks)]);
      }
    }
  }

  private boolean isSmallest() {
    return options.optimize() && options.smallest();
  }

  /** Cuts off as much of the trail as changes nothing, and returns how many ticks are left. */
  private int trimTrail(int loopTick, int trailTicks, int lastTick) {
    int[] firstPass = Arrays.copyOfRange(tickPositions, loopTick, loopTick + trailTicks + 1);
    int[] trail = Arrays.copyOfRange(tickPositions, lastTick + 1 - trailTicks, lastTick + 2);
    trail[trailTicks] = log.position();
    int needed = TrailTrimmer.neededTicks(log, firstPass, trail);
    log.events().truncate(trail[needed]);
    return needed;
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
    if (hintsLeft-- <= 0) {
      playback.warn(
          "further pattern hints are left out, as "
              + plan.tool().title()
              + " takes at most "
              + plan.tool().maxDataBlocks()
              + " data blocks");
      return;
    }
    Ints order = playback.score().subsong().orders().get(hintedOrder);
    int[] patterns = new int[channels.length];
    Arrays.setAll(patterns, i -> order.get(channels[i]));
    log.addPatternHint(hintedOrder, sequencer.row(), patterns);
  }
}
