package org.furkit.json.align;

import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;

/**
 * The fingerprints of a pattern, or of all the patterns of some channels.
 *
 * @param cells which cells stand in which rows
 * @param sequence which rows follow each other, wherever they stand
 * @param contour in which rows the pitch rises and falls by how much, whatever the key
 */
record MusicPrint(Fingerprint cells, Fingerprint sequence, Fingerprint contour) {
  /** From this likeness on, one piece of music can be an edit of another. */
  static final double ALIKE = 0.5;

  /** Music that was shifted or transposed is a little less like its origin than an exact copy. */
  private static final double DISPLACED = 0.9;

  // The first number of a fact says what it is about.
  private static final int NOTE = 0;
  private static final int INSTRUMENT = 1;
  private static final int VOLUME = 2;
  private static final int EFFECT = 3;
  private static final int PREDECESSOR = 4;
  private static final int DISTANCE = 5;
  private static final int INTERVALS = 6;

  static MusicPrint of(Pattern pattern) {
    Fingerprint.Builder cells = new Fingerprint.Builder();
    Fingerprint.Builder sequence = new Fingerprint.Builder();
    Fingerprint.Builder contour = new Fingerprint.Builder();
    int previousRow = 0;
    Note previousPitch = Note.NONE;
    for (int i = 0; i < pattern.filledCount(); i++) {
      int number = pattern.filledNumber(i);
      Row row = pattern.filledRow(i);
      int[] facts = facts(row);
      for (int fact : facts) {
        cells.add(number, fact);
      }
      int content = Fingerprint.hash(facts);
      sequence.add(content);
      sequence.add(PREDECESSOR, content, previousRow);
      sequence.add(DISTANCE, content, i == 0 ? 0 : number - pattern.filledNumber(i - 1));
      previousRow = content;
      if (row.note().isPitch()) {
        contour.add(
            number, previousPitch.isNone() ? 0 : row.note().value() - previousPitch.value());
        previousPitch = row.note();
      }
    }
    return new MusicPrint(cells.build(), sequence.build(), contour.build());
  }

  static MusicPrint of(Channel channel) {
    return union(channel.patterns().values().stream().map(MusicPrint::of).toList());
  }

  static MusicPrint union(List<MusicPrint> parts) {
    return new MusicPrint(
        Fingerprint.union(parts.stream().map(MusicPrint::cells)),
        Fingerprint.union(parts.stream().map(MusicPrint::sequence)),
        Fingerprint.union(parts.stream().map(MusicPrint::contour)));
  }

  /** Adds facts about the notes, most of which outlast transposing, shifting and stretching. */
  static void addMelody(Pattern pattern, Fingerprint.Builder facts) {
    Note previous = Note.NONE;
    int previousInterval = 0;
    for (int i = 0; i < pattern.filledCount(); i++) {
      Note note = pattern.filledRow(i).note();
      if (note.isPitch()) {
        int interval = previous.isNone() ? 0 : note.value() - previous.value();
        facts.add(NOTE, pattern.filledNumber(i), note.value());
        facts.add(INTERVALS, previousInterval, interval);
        facts.add(INTERVALS, previousInterval, interval);
        previous = note;
        previousInterval = interval;
      }
    }
  }

  boolean isEmpty() {
    return cells.size() == 0;
  }

  /** From 0, for nothing in common, to 1 for the same cells. */
  double likeness(MusicPrint other) {
    return Math.max(cells.likeness(other.cells), DISPLACED * sequence.likeness(other.sequence));
  }

  /** The likeness if the key does not count. */
  double likenessInAnyKey(MusicPrint other) {
    double transposed = contour.size() == 0 ? 0 : DISPLACED * contour.likeness(other.contour);
    return Math.max(likeness(other), transposed);
  }

  /** A note counts twice. Where a jump leads does not count: it changes when orders move. */
  private static int[] facts(Row row) {
    IntStream.Builder facts = IntStream.builder();
    int note = Fingerprint.hash(NOTE, row.note().kind().name().hashCode(), row.note().value());
    if (!row.note().isNone()) {
      facts.add(note).add(note + 1);
    }
    if (row.instrument() != Row.NONE) {
      facts.add(Fingerprint.hash(INSTRUMENT, row.instrument(), note));
    }
    if (row.volume() != Row.NONE) {
      facts.add(Fingerprint.hash(VOLUME, row.volume(), note));
    }
    for (Effect effect : row.effects()) {
      if (!effect.isEmpty()) {
        int value = effect.code() == Jumps.TO_ORDER ? 0 : effect.value();
        facts.add(Fingerprint.hash(EFFECT, effect.code(), value));
      }
    }
    return facts.build().toArray();
  }
}
