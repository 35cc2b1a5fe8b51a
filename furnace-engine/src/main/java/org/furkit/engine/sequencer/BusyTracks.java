package org.furkit.engine.sequencer;

/** The tracks on which an effect may be running, from the left. Most have none in most ticks. */
final class BusyTracks {
  private final Track[] tracks;
  private int count;

  BusyTracks(int channels) {
    tracks = new Track[channels];
  }

  /** Adds a track that is not among them. */
  void add(Track track) {
    int place = count++;
    for (; place > 0 && tracks[place - 1].channel > track.channel; place--) {
      tracks[place] = tracks[place - 1];
    }
    tracks[place] = track;
  }

  void clear() {
    count = 0;
  }

  /** Ticks each, and forgets those whose effects are over. */
  void tick(boolean startsRow) {
    for (int i = 0; i < count; ) {
      if (tracks[i].tick(startsRow)) {
        i++;
      } else {
        System.arraycopy(tracks, i + 1, tracks, i, --count - i);
      }
    }
  }

  /** A retrigger lasts for one row. A channel with a new cell ends it when it plays that. */
  void endRetriggers(Cell[] nextLine) {
    for (int i = 0; i < count; i++) {
      if (tracks[i].retriggers() && !hasCellOn(nextLine, tracks[i].channel)) {
        tracks[i].endRetrigger();
      }
    }
  }

  private static boolean hasCellOn(Cell[] line, int channel) {
    for (Cell cell : line) {
      if (cell.channel == channel) {
        return true;
      }
    }
    return false;
  }
}
