package org.furkit.engine.sequencer;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.furkit.core.model.CompatFlag;
import org.furkit.engine.pitch.Tuning;

/** Plays a subsong on an ensemble, one tick at a time. */
public final class Sequencer {
  /** What a tick meant for the song as a whole. */
  public enum Progress {
    PLAYING,
    /** The tick was the first of a repeat. */
    LOOPED,
    /** A stop effect ended the song before this tick. */
    STOPPED
  }

  private final Score score;
  private final Rules rules;
  private final TickClock clock;
  private final Tuning tuning;
  private final Ensemble ensemble;
  private final Tempo tempo;
  private final Cursor cursor;
  private final int loopPosition;

  /**
   * Furnace seeds the random vibrato from the time of day; a fixed seed keeps playback repeatable.
   */
  private final Random noise = new Random(0);

  private final Track[] tracks;

  private final BusyTracks busyTracks;
  private final DelayedCells delayedCells;
  private Track[] audibleTracks = {};

  private boolean looksAhead;
  private boolean seeking;
  private int playedOrder;
  private int playedRow;
  private boolean startedRow;

  /** Resets the ensemble, and stands before the subsong's first tick. */
  public Sequencer(Score score, TickClock clock, Tuning tuning, Ensemble ensemble) {
    this.score = score;
    this.rules = score.rules();
    this.clock = clock;
    this.tuning = tuning;
    this.ensemble = ensemble;
    tempo = new Tempo(score, rules);
    cursor = new Cursor(score, rules);
    loopPosition = LoopFinder.loopPosition(score, rules);
    tracks = new Track[score.channelCount()];
    busyTracks = new BusyTracks(tracks.length);
    delayedCells = new DelayedCells(tracks.length, this::play);
    reset();
  }

  /** The order of the row that was last read. */
  public int order() {
    return playedOrder;
  }

  /** The row that was last read. */
  public int row() {
    return playedRow;
  }

  /** Whether the last tick started a row. */
  public boolean startedRow() {
    return startedRow;
  }

  /** Whether the coming tick starts the row that Furnace's exports loop to. */
  public boolean isAtLoopPoint() {
    return cursor.position() == loopPosition && tempo.isRowDue();
  }

  /**
   * The ticks left of the row, at no virtual tempo, if the song loops to the next row; otherwise 0.
   */
  public int ticksBeforeLoopRow() {
    return cursor.position() == loopPosition ? Math.max(1, tempo.ticksLeft()) : 0;
  }

  /** Whether a loop starts the chips afresh, so that each repeat is like the one before. */
  public boolean resetsOnLoop() {
    return rules.resetsOnLoop();
  }

  /** How many notes a channel has struck since the last reset. */
  public int notesStruck(int channel) {
    return tracks[channel].notesStruck();
  }

  /** Plays one tick, whose length the clock then tells. */
  public Progress tick() {
    clock.beginTick();
    delayedCells.tick();
    boolean startsRow = tempo.startsRow(seeking);
    boolean looped = false;
    if (startsRow) {
      if (cursor.isStopping()) {
        return Progress.STOPPED;
      }
      looped = cursor.takeLoop();
      if (looped && rules.resetsOnLoop() && !seeking) {
        reset();
        if (cursor.order() > 0) {
          playUnheard(new Seek(cursor, tempo, cursor.order()));
        }
      }
      playRow();
    }
    tempo.limitCredit();
    tickTracks(startsRow);
    ensemble.tick();
    startedRow = startsRow;
    return looped ? Progress.LOOPED : Progress.PLAYING;
  }

  private void tickTracks(boolean startsRow) {
    if (startsRow && rules.has(CompatFlag.ROW_RESETS_ARP_POS)) {
      for (Track track : audibleTracks) {
        track.restartArpeggio();
      }
    }
    busyTracks.tick(startsRow);
  }

  private void reset() {
    tempo.reset();
    tuning.reset();
    clock.setRate(score.tickRate());
    delayedCells.clear();
    busyTracks.clear();
    looksAhead = false;
    List<Voice> voices = ensemble.reset();
    audibleTracks = new Track[tracks.length];
    int audible = 0;
    for (int channel = 0; channel < tracks.length; channel++) {
      tracks[channel] = new Track(channel, voices.get(channel), rules, tempo, noise, busyTracks);
      if (voices.get(channel) != Voice.SILENT) {
        audibleTracks[audible++] = tracks[channel];
        looksAhead |= tracks[channel].looksAhead();
      }
    }
    audibleTracks = Arrays.copyOf(audibleTracks, audible);
  }

  /** A song that stops or loops on the way ends the seek. No cut from it reaches the next row. */
  private void playUnheard(Seek seek) {
    clock.dropRemainder();
    seeking = true;
    ensemble.beginSeek();
    Progress progress = Progress.PLAYING;
    while (progress == Progress.PLAYING && seek.goesOn()) {
      progress = tick();
    }
    seeking = false;
    ensemble.endSeek();
    for (Track track : tracks) {
      track.cancelCut();
    }
  }

  private void playRow() {
    playedOrder = cursor.order();
    playedRow = cursor.row();
    Lines lines = isHeard() ? score.filled() : score.steering();
    Cell[] line = lines.at(playedOrder, playedRow);
    for (Cell cell : line) {
      if (cell.codes.length > 0) {
        tracks[cell.channel].preview(cell);
      }
    }
    endLastRow(line);
    for (Cell cell : line) {
      if (cell.steers) {
        read(cell);
      } else {
        tracks[cell.channel].play(cell);
      }
    }
    cursor.advance();
    tempo.timeRow(cursor.order(), cursor.row());
    if (looksAhead) {
      for (Cell next : lines.at(cursor.order(), cursor.row())) {
        tracks[next.channel].prepareFor(next, tempo.ticksLeft());
      }
    }
  }

  /** Ends what lasts for one row only. */
  private void endLastRow(Cell[] line) {
    if (!rules.delaysOutlastRows()) {
      delayedCells.clear();
    }
    busyTracks.endRetriggers(line);
  }

  /** Speeds and jumps act at once, even when the rest of the cell is delayed. */
  private void read(Cell cell) {
    int delay = 0;
    for (int i = 0; i < cell.codes.length; i++) {
      int code = cell.codes[i];
      int value = cell.values[i];
      tempo.effect(code, value);
      cursor.effect(code, value);
      if (code == Effects.NOTE_DELAY
          && value > 0
          && rules.allowsDelay(value, tempo.nextSpeed(), score.timeBase())) {
        delay = value;
      }
    }
    if (delay > 0) {
      delayedCells.hold(cell, delay);
    } else {
      play(cell);
    }
  }

  private void play(Cell cell) {
    for (int i = 0; i < cell.codes.length; i++) {
      songEffect(cell.codes[i], cell.values[i]);
    }
    tracks[cell.channel].play(cell);
  }

  /** Without any voice only the timing matters, and tracks have no say in that. */
  private boolean isHeard() {
    return audibleTracks.length > 0;
  }

  private void songEffect(int code, int value) {
    switch (code) {
      case Effects.TEMPO -> clock.changeRate(value * 2.0 / 5.0);
      case Effects.ARPEGGIO_SPEED -> tempo.setArpeggioSpeed(value);
      case Effects.GLOBAL_PITCH -> tuning.shiftAll(value - Effects.PITCH_CENTRE);
      case Effects.STOP -> cursor.stop();
      default -> {
        if (code >= Effects.TICK_RATE_FIRST && code <= Effects.TICK_RATE_LAST) {
          clock.changeRate((code - Effects.TICK_RATE_FIRST) << 8 | value);
        }
      }
    }
  }
}
