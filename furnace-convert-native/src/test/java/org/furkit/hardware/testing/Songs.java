package org.furkit.hardware.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** Songs that try a machine's limits. */
public final class Songs {
  private static final int ROWS = 256;

  private Songs() {}

  /** Returns a song with only its first subsong, at another tick rate. */
  public static Song at(float tickRate, Song song) {
    Subsong first = song.subsongs().get(0);
    Subsong changed = first.toBuilder().timing(first.timing().withTickRate(tickRate)).build();
    return song.toBuilder().subsongs(List.of(changed)).build();
  }

  /**
   * Returns a song that does not pack: in each of an order's 256 ticks, every channel strikes a
   * random note at a random volume.
   */
  public static Song noise(int orders, ChipType... types) {
    Random random = new Random(orders);
    Song song = Song.builder(types).build();
    Subsong.Builder subsong =
        Subsong.builder(song.channelCount())
            .speeds(1)
            .patternLength(ROWS)
            .orders(IntStream.range(0, orders).toArray());
    for (int channel = 0; channel < song.channelCount(); channel++) {
      for (int number = 0; number < orders; number++) {
        Pattern.Builder pattern = Pattern.builder();
        for (int row = 0; row < ROWS; row++) {
          Note note = Note.pitch(24 + random.nextInt(60));
          pattern.row(row, new Row(note, Row.NONE, random.nextInt(16), List.of()));
        }
        subsong.pattern(channel, number, pattern.build());
      }
    }
    return song.toBuilder().subsongs(List.of(subsong.build())).build();
  }
}
