package org.furkit.json.merge;

import java.util.List;
import org.furkit.core.model.Song;
import org.furkit.json.align.AssetKind;
import org.furkit.json.align.Uses;

/** Tells which of a song's assets are used by a row that is played. */
final class HeardAssets {
  private final Uses uses;
  private final List<Playthrough> subsongs;

  HeardAssets(Song song, Uses uses) {
    this.uses = uses;
    subsongs =
        song.subsongs().stream().map(each -> new Playthrough(each, song.compatibility())).toList();
  }

  boolean contains(AssetKind<?> kind, int number) {
    return uses.rows(kind, number).stream()
            .anyMatch(at -> subsongs.get(at.subsong()).plays(at.channel(), at.pattern(), at.row()))
        || uses.instruments(kind, number).stream()
            .anyMatch(instrument -> contains(AssetKind.INSTRUMENTS, instrument));
  }
}
