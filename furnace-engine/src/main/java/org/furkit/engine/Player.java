package org.furkit.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.Drivers;
import org.furkit.engine.chip.PlainDriver;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.DryRun;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.sequencer.Sequencer.Progress;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.state.Settings;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipSet;

/**
 * Steps through a subsong tick by tick, as Furnace 0.6.8.3 plays it.
 *
 * <pre>{@code
 * Player player = Player.of(song, PlayOptions.DEFAULT, System.err::println);
 * while (player.next() && player.pass() == 0) {
 *   ChannelState lead = player.channel(0);
 *   if (lead.key() == Key.ON) {
 *     System.out.println(player.seconds() + " s: note " + lead.note());
 *   }
 * }
 * }</pre>
 *
 * <p>Everything counts from 0. What describes a tick describes the one that {@link #next} has just
 * played, and a tick makes no garbage. A player belongs to one thread at a time.
 */
public final class Player {
  private final Song song;
  private final PlaybackState state;
  private final DryRun firstPass;
  private final ChipSet chipSet;
  private final ObservedChips observed;
  private final Sequencer sequencer;
  private final ChipCapture[] captures;
  private final List<PlayedChip> chips = new ArrayList<>();
  private final List<SampleFeed> feeds = new ArrayList<>();
  private final List<SampleFeed> feedsView = Collections.unmodifiableList(feeds);
  private final Writes writes = new Writes();
  private int tick = -1;
  private int pass;
  private Progress progress = Progress.PLAYING;

  /** Time is counted from the last change of the tick rate, so that no error piles up. */
  private double rate;

  private int tickAtRateChange;
  private double secondsAtRateChange;

  private Player(Song song, PlayOptions options, Consumer<String> warnings) {
    this.song = song;
    requireAll(options.chips(), song.chips().size(), "chip");
    requireAll(options.mutedChannels(), song.channelCount(), "channel");
    Settings settings =
        new Settings(
            options.timerRate(), false, options.asFurnaceExports(), options.mutedChannels());
    state = new PlaybackState(song, options.subsong(), settings, warnings);
    firstPass = DryRun.of(state.score(), new Tuning(song), Bus.SAMPLE_RATE);
    chipSet = new ChipSet(state);
    captures = new ChipCapture[song.chips().size()];
    for (int chip = 0; chip < captures.length; chip++) {
      captures[chip] = new ChipCapture(state, chip, writes);
      if (options.chips().isEmpty() || options.chips().contains(chip)) {
        addChip(chip, captures[chip]);
      }
    }
    observed = new ObservedChips(song, chipSet, options.mutedChannels());
    sequencer = new Sequencer(state.score(), state.clock(), state.tuning(), observed);
    writes.endSetup();
    for (ChipCapture capture : captures) {
      feeds.addAll(capture.feeds);
    }
    rate = state.clock().rate();
  }

  /**
   * Returns a player that stands before the first tick. A development build's song is {@linkplain
   * Furnace#downgrade downgraded} first.
   *
   * @param warnings is told once of each thing that is left out or approximated, also during {@link
   *     #next}
   * @throws FurnaceException if the options do not suit the song, or the song is past a limit
   */
  public static Player of(Song song, PlayOptions options, Consumer<String> warnings) {
    return new Player(PlaybackState.playable(song, warnings), options, warnings);
  }

  /** Returns whether a chip has a driver. Any other has its channels played, but gets no writes. */
  public static boolean hasDriver(ChipType type) {
    return Drivers.driverFor(type) != null;
  }

  /** Returns the song as it is played, to which all numbers refer. */
  public Song song() {
    return song;
  }

  /** Returns the chips that are played. */
  public List<PlayedChip> chips() {
    return Collections.unmodifiableList(chips);
  }

  /** Returns the ticks until the song stops or first repeats. */
  public int length() {
    return firstPass.ticks();
  }

  /** Returns the tick whose row each repeat starts with, or nothing if the song stops. */
  public OptionalInt loopTick() {
    return firstPass.loopTick() == DryRun.NO_LOOP
        ? OptionalInt.empty()
        : OptionalInt.of(firstPass.loopTick());
  }

  /**
   * Plays one tick. A song that repeats plays on for ever, and notes, effects and speeds carry over
   * into each repeat as they do in Furnace.
   *
   * @return false if a stop effect has ended the song, and there was no tick to play
   */
  public boolean next() {
    if (progress == Progress.STOPPED) {
      return false;
    }
    if (tick >= 0) {
      endTick();
    }
    progress = sequencer.tick();
    if (progress == Progress.STOPPED) {
      endTick();
      return false;
    }
    tick++;
    pass += progress == Progress.LOOPED ? 1 : 0;
    if (state.clock().rate() != rate) {
      secondsAtRateChange = seconds();
      tickAtRateChange = tick;
      rate = state.clock().rate();
    }
    return true;
  }

  /** Returns the number of the tick, which counts on through the repeats. */
  public int tick() {
    return tick;
  }

  /** Returns how many repeats have begun. */
  public int pass() {
    return pass;
  }

  /** Returns whether the tick is the first of a repeat. */
  public boolean startsPass() {
    return progress == Progress.LOOPED;
  }

  /** Returns the time at which the tick starts. */
  public double seconds() {
    return secondsAtRateChange + (tick - tickAtRateChange) / rate;
  }

  /** Returns the ticks in a second, which also gives the length of this one. */
  public double tickRate() {
    return rate;
  }

  /**
   * Returns the tick's length in whole steps of the {@linkplain PlayOptions#timerRate timer}, which
   * may be 0. Fractions carry over to later ticks, as in Furnace's exports.
   */
  public int timerSteps() {
    return state.clock().tickSamples();
  }

  /** Returns the order that is playing. */
  public int order() {
    return sequencer.order();
  }

  /** Returns the row that is playing. */
  public int row() {
    return sequencer.row();
  }

  /** Returns whether the tick is the first of its row. */
  public boolean startsRow() {
    return sequencer.startedRow();
  }

  /**
   * Returns the ticks left of the row if the next is the one that Furnace's exports loop to, and
   * otherwise 0. A virtual tempo makes them pass faster or slower. For the loop as it is played,
   * see {@link #loopTick}.
   */
  public int ticksBeforeLoopRow() {
    return sequencer.ticksBeforeLoopRow();
  }

  /** Returns the state of one of the song's channels. */
  public ChannelState channel(int channel) {
    return observed.channel(channel);
  }

  /** Returns the tick's register writes. The first tick's begin with those that reset the chips. */
  public Writes writes() {
    return writes;
  }

  /** Returns the DACs that software must feed, which are the same in every tick. */
  public List<SampleFeed> feeds() {
    return feedsView;
  }

  /**
   * Returns what a chip has played so far that takes code between the ticks, and that neither the
   * writes nor the feeds state. Each is a plural for a message, such as "timer effects".
   */
  public Set<String> softwareFeatures(int chip) {
    return Collections.unmodifiableSet(captures[chip].softwareFeatures);
  }

  private void addChip(int index, ChipCapture capture) {
    ChipContext context = new ChipContext(state, index, (chip, clock) -> capture);
    ChipDriver.Factory driver = Drivers.driverFor(context.type());
    chipSet.add(context, driver != null ? driver : PlainDriver::new);
    int clock = ChipDescription.of(context.type()).clock(context.flags());
    chips.add(new PlayedChip(index, context.type(), clock, capture.memories));
  }

  private void endTick() {
    chipSet.elapse();
    writes.clear();
    observed.beginTick();
    for (int i = 0; i < feeds.size(); i++) {
      feeds.get(i).beginTick();
    }
  }

  /** Messages count from 1, as Furnace and the command line do. */
  private static void requireAll(Set<Integer> numbers, int count, String what) {
    for (int number : new TreeSet<>(numbers)) {
      if (number < 0 || number >= count) {
        throw new FurnaceException(
            "there is no " + what + " " + (number + 1L) + "; the song has " + count);
      }
    }
  }
}
