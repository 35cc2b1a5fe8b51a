package org.furkit.vgm.export;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Song;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.chip.NeedsRenderingException;
import org.furkit.vgm.chip.Rack;
import org.furkit.vgm.chip.Session;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;
import org.furkit.vgm.playback.Rehearsal;
import org.furkit.vgm.playback.Score;
import org.furkit.vgm.playback.Sequencer;
import org.furkit.vgm.playback.Sequencer.Progress;
import org.furkit.vgm.playback.pitch.Tuning;

/** Plays a song of format 232 into a log, and places the log's loop point. */
public final class Recorder {
  /** A song that outlasts either of these is first checked against the limits on length. */
  private static final int CHANNEL_TICKS_ON_TRUST = 1_000_000;

  private static final int SAMPLES_ON_TRUST = 10 * 60 * VgmLog.SAMPLE_RATE;

  private static final int NOT_YET = -1;

  private final Session session;
  private final VgmOptions options;
  private final VgmLog log;
  private final Rack rack;
  private final int ticksOnTrust;
  private int[] tickPositions = new int[1024];
  private int hintedOrder = NOT_YET;
  private boolean rehearsed;

  private Recorder(Song song, VgmOptions options, Session.Pcm pcm) {
    this.options = options;
    session = new Session(song, new Score(song, options.subsong()), pcm, options.playerRate());
    log = session.log();
    rack = new Rack(session);
    ticksOnTrust = CHANNEL_TICKS_ON_TRUST / session.score().channelCount();
    for (int chip : options.chips()) {
      if (chip >= song.chips().size()) {
        throw new FurnaceException(
            "there is no chip " + (chip + 1) + "; the song has " + song.chips().size());
      }
    }
    for (int chip = 0; chip < song.chips().size(); chip++) {
      if (isWanted(chip)) {
        rack.install(chip, Catalogue.driverFor(song.chips().get(chip).type()));
      }
    }
  }

  /** Records a song. The session that it returns holds the log and the warnings. */
  public static Session record(Song song, VgmOptions options) {
    boolean hasStreams = options.version().orElse(VgmVersion.V1_60) >= VgmVersion.V1_60;
    if (options.pcm() == PcmMode.STREAMS && hasStreams) {
      return new Recorder(song, options, Session.Pcm.STREAMS).run();
    }
    if (options.pcm() == PcmMode.WRITES || !hasStreams) {
      return new Recorder(song, options, Session.Pcm.WRITES).run();
    }
    try {
      return new Recorder(song, options, Session.Pcm.STREAMS_IF_LOSSLESS).run();
    } catch (NeedsRenderingException e) {
      return new Recorder(song, options, Session.Pcm.WRITES).run();
    }
  }

  /** The song's chips, counted from 0, that a file has room for. */
  public static List<Integer> chipsThatFit(Song song) {
    // Only the chips matter, and drivers would convert the song's samples.
    Song bare = Song.builder(song.chips()).build();
    return new Recorder(bare, VgmOptions.DEFAULT, Session.Pcm.STREAMS).rack.chips();
  }

  private Session run() {
    if (rack.chips().isEmpty()) {
      throw new FurnaceException("nothing to export, since VGM cannot hold " + wantedChips());
    }
    if (!options.optimize()) {
      rack.bankAllSamples();
    }
    describeSong();
    checkVolumes();
    play(new Sequencer(session.score(), session.clock(), session.tuning(), rack));
    return session;
  }

  private String wantedChips() {
    Set<String> names = new LinkedHashSet<>();
    for (int chip = 0; chip < session.song().chips().size(); chip++) {
      if (isWanted(chip)) {
        names.add(session.song().chips().get(chip).type().displayName());
      }
    }
    return String.join(" or ", names);
  }

  private boolean isWanted(int chip) {
    return options.chips().isEmpty() || options.chips().contains(chip);
  }

  private void checkVolumes() {
    for (int chip : rack.chips()) {
      if (options.version().orElse(VgmVersion.V1_70) < VgmVersion.V1_70
          && Math.abs(session.song().chips().get(chip).volume()) != 1) {
        session.warn("chip " + (chip + 1) + " loses its mixer volume, which needs VGM 1.70");
      }
    }
  }

  private void describeSong() {
    Tags.write(log, session.song().metadata(), options);
    float tickRate = session.score().subsong().timing().tickRate();
    if (Math.abs(tickRate - Math.rint(tickRate)) < 1e-5) {
      log.setFrameRate(Math.round(tickRate));
    }
  }

  /**
   * The file's last tick is the first of the repeat, or a later one after a trail. So the jump goes
   * to the tick after the one that it mirrors.
   */
  private void play(Sequencer sequencer) {
    int[] channels = rack.channels();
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
      rack.flush();
    }
  }

  private void beginTick(int tick) {
    if (!rehearsed && (tick > ticksOnTrust || log.time() > SAMPLES_ON_TRUST)) {
      rehearsed = true;
      Rehearsal.of(session.score(), new Tuning(session.song()), VgmLog.SAMPLE_RATE);
    }
    if (tick == tickPositions.length) {
      tickPositions = Arrays.copyOf(tickPositions, 2 * tick);
    }
    tickPositions[tick] = log.position();
  }

  private void end(int loopTick, int trailTicks, int lastTick) {
    if (options.loop()) {
      rack.stopStreams();
      rack.flush();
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
    session.warn("the file does not loop: the song's loop is shorter than one sample");
  }

  private void hintPatterns(Sequencer sequencer, int[] channels) {
    hintedOrder = sequencer.order();
    Ints order = session.score().subsong().orders().get(hintedOrder);
    int[] patterns = new int[channels.length];
    Arrays.setAll(patterns, i -> order.get(channels[i]));
    log.addPatternHint(hintedOrder, sequencer.row(), patterns);
  }
}
