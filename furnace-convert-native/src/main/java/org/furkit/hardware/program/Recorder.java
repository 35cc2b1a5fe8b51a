package org.furkit.hardware.program;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Song;
import org.furkit.engine.Player;
import org.furkit.engine.SampleFeed;
import org.furkit.engine.Writes;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.pack.Recording;

/** Plays subsongs into takes, and warns of what a player that only replays writes cannot do. */
public final class Recorder {
  private final Export export;
  private final int subsong;
  private final Wiring wiring;
  private final Player player;
  private final Recording recording = new Recording();
  private final List<Double> rates = new ArrayList<>();

  private Recorder(Export export, Song song, int subsong, Wiring wiring) {
    this.export = export;
    this.subsong = subsong;
    this.wiring = wiring;
    player = Player.of(song, export.playOptions(subsong).build(), export::warn);
  }

  /**
   * Records each of the export's subsongs.
   *
   * @param song the export's song, {@linkplain Retuning retuned} for the machine
   */
  public static List<Take> record(Export export, Song song, Wiring wiring) {
    List<Take> takes = new ArrayList<>();
    for (int subsong : export.subsongs()) {
      try {
        takes.add(new Recorder(export, song, subsong, wiring).run());
      } catch (FurnaceException e) {
        throw export.subsongs().size() > 1 ? e.within("subsong " + subsong) : e;
      }
    }
    return takes;
  }

  private Take run() {
    boolean playing = player.next();
    wiring.begin(player);
    wiring.record(player.writes(), 0, player.writes().setupCount(), recording);
    // Tick 0 takes no time, but needs some rate.
    double firstRate = export.song().subsongs().get(subsong).timing().tickRate();
    endTick(playing ? player.tickRate() : firstRate);
    double seconds = 0;
    for (; playing && player.pass() == 0; playing = player.next()) {
      recordTick();
      seconds += 1 / player.tickRate();
    }
    int repeat = recording.ticks();
    boolean loops = playing && export.options().loop();
    for (; loops && player.pass() == 1; loops = player.next()) {
      recordTick();
    }
    warnOfSoftware();
    if (loops) {
      return new Take(subsong, recording, rates, player.loopTick().orElse(0) + 1, repeat, seconds);
    }
    wiring.silence(recording);
    endTick(rates.get(rates.size() - 1));
    int rest = recording.ticks();
    endTick(rates.get(rates.size() - 1));
    return new Take(subsong, recording, rates, rest, rest, seconds);
  }

  private void recordTick() {
    Writes writes = player.writes();
    wiring.record(writes, writes.setupCount(), writes.size(), recording);
    endTick(player.tickRate());
    for (SampleFeed feed : player.feeds()) {
      if (feed.started()) {
        export.warn(
            export.chipLabel(feed.chip()) + " loses its PCM samples, which software must feed");
      }
    }
  }

  private void endTick(double rate) {
    recording.endTick();
    rates.add(rate);
  }

  private void warnOfSoftware() {
    for (int chip : export.chips()) {
      for (String feature : player.softwareFeatures(chip)) {
        export.warn(
            export.chipLabel(chip) + " loses its " + feature + ", which software must play");
      }
    }
  }
}
