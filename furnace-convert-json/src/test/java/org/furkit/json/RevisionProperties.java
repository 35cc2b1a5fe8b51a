package org.furkit.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furkit.core.SongEditor;
import org.furkit.core.model.Song;
import org.furkit.core.testing.RandomSongs;
import org.furkit.json.align.Jumps;

class RevisionProperties {
  @Property(seed = "1", tries = 40)
  void aFileDoesNotDifferFromItself(@ForAll long seed) {
    assertEquals(
        List.of(),
        FurnaceDiff.between(new Composer(seed).file(), new Composer(seed).file()).changes());
  }

  @Property(seed = "2", tries = 150)
  void everyEditShowsInTheDiff(@ForAll long seed) throws IOException {
    Composer composer = new Composer(seed);
    Song before = composer.song();
    Song after = composer.revise(before, 2);
    FurnaceDiff diff = FurnaceDiff.between(before, after);
    diff.writeHtml("a", "b", OutputStream.nullOutputStream());

    assertEquals(before.equals(after), diff.changes().isEmpty());
  }

  @Property(seed = "3", tries = 40)
  void aSideThatChangedNothingAddsNothing(@ForAll long seed) {
    Composer composer = new Composer(seed);
    Song base = composer.song();
    Song changed = composer.revise(base, 6);

    assertMerge(changed, base, changed, base);
    assertMerge(changed, base, changed, changed);
  }

  /** The other side's one edit keeps the merge from simply taking a whole file. */
  @Property(seed = "4", tries = 150)
  void anyRevisionComesThroughBesideAnUnrelatedEdit(@ForAll long seed) {
    Composer composer = new Composer(seed);
    Song base = composer.song();
    Song changed = composer.revise(base, 6);

    assertMerge(retuned(changed), base, changed, retuned(base));
    assertMerge(retuned(changed), base, changed, retuned(changed));
  }

  /** A new jump of one side could keep the other's edit from being played. */
  @Property(seed = "5", tries = 100)
  void editsToSeparatePlacesGiveOneResultFromEitherSide(@ForAll long seed) {
    Song base = new Composer(seed).song();
    UnaryOperator<Song> ours =
        song -> new Composer(seed + 1).write(new Composer(seed + 2).write(song, 0), 0);
    UnaryOperator<Song> theirs =
        song -> new Composer(seed).addInstrument(new Composer(seed + 3).write(song, 1));
    Assume.that(jumps(ours.apply(base)) == jumps(base) && jumps(theirs.apply(base)) == jumps(base));
    assertMerge(theirs.apply(ours.apply(base)), base, ours.apply(base), theirs.apply(base));
  }

  @Property(seed = "6", tries = 150)
  void thePreferredSideMattersOnlyInAConflict(@ForAll long seed) {
    Composer composer = new Composer(seed);
    Song base = composer.song();
    Song ours = composer.revise(base, 6);
    Song theirs = composer.revise(base, 6);
    FurnaceMerge forUs = FurnaceMerge.of(base, ours, theirs, Side.OURS);
    FurnaceMerge forThem = FurnaceMerge.of(base, ours, theirs, Side.THEIRS);

    assertTrue(!forUs.conflicts().isEmpty() || forUs.equals(forThem));
    assertTrue(
        forUs.conflicts().stream().noneMatch(each -> each.path().isEmpty()),
        () -> "nothing merged: " + forUs.conflicts());
  }

  @Property(seed = "7", tries = 60)
  void evenUnrelatedSongsCompareAndMerge(@ForAll long seed) throws IOException {
    Song base = RandomSongs.song(seed);
    Song other = RandomSongs.song(seed + 1);
    FurnaceDiff.between(base, other).writeHtml("a", "b", OutputStream.nullOutputStream());
    FurnaceMerge merge = FurnaceMerge.of(base, other, RandomSongs.song(seed + 2), Side.OURS);

    assertEquals(merge.file(), FurnaceJson.read(FurnaceJson.write(merge.file())));
  }

  private static long jumps(Song song) {
    return SongEditor.of(song).rows().stream()
        .flatMap(each -> each.row().effects().stream())
        .filter(Jumps::isJump)
        .count();
  }

  private static Song retuned(Song song) {
    return song.toBuilder().tuning(432).build();
  }

  private static void assertMerge(Song expected, Song base, Song one, Song other) {
    for (FurnaceMerge merge :
        List.of(
            FurnaceMerge.of(base, one, other, Side.OURS),
            FurnaceMerge.of(base, other, one, Side.OURS))) {
      assertEquals(List.of(), merge.conflicts());
      assertTrue(
          expected.equals(merge.file()),
          () -> FurnaceDiff.between(expected, merge.file()).text(false));
    }
  }
}
