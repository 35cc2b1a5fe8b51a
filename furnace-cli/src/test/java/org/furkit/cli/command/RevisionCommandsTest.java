package org.furkit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.furkit.cli.Run.furkit;
import static org.furkit.cli.Songs.SONG;
import static org.furkit.cli.Songs.withRow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.Furnace;
import org.furkit.core.model.Song;
import org.furkit.json.FurnaceJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands diff, merge and schema. */
class RevisionCommandsTest {
  private static final Song OURS = withRow(SONG, 0, 2, "F-4");
  private static final Song THEIRS = withRow(SONG, 1, 0, "C-3");

  private Folder folder;
  private Path base;
  private Path ours;
  private Path theirs;

  @BeforeEach
  void writeRevisions(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    base = folder.write("base.fur", Furnace.write(SONG));
    ours = folder.write("ours.fur", Furnace.write(OURS));
    theirs = folder.write("theirs.fur.json", FurnaceJson.write(THEIRS));
  }

  @Test
  void diffExitsAsDiffDoes() throws IOException {
    assertEquals(
        "",
        furkit("diff", base, folder.write("base.json", FurnaceJson.write(SONG))).expect(0).out());
    furkit("diff", base, ours).expect(1).expectOutput("row 2 E-4 .. .. → F-4 .. ..");
    furkit("diff", base, folder.path("missing.fur")).expect(2, "missing.fur: no such file");
    furkit("diff", base, folder.write("a.fuw", Furnace.write(Songs.WAVETABLE)))
        .expect(2, "different kinds");
    furkit("diff", "-", "-").expect(2, "only one file");
  }

  @Test
  void diffHasFourForms() throws IOException {
    furkit("diff", "--stat", base, ours).expect(1).expectOutput("patterns", "1 change\n");
    furkit("diff", "--json", base, ours)
        .expect(1)
        .expectOutput("\"path\": \"/subsongs/0/channels/0/patterns/0/rows/2\"");
    furkit("diff", "--html", folder.path("d.html"), base, ours).expect(1);
    assertTrue(folder.text("d.html").startsWith("<!DOCTYPE html>"));
    furkit("diff", "--html", ours, base, ours).expect(2, "would replace the input");
  }

  @Test
  void diffUsesColourOnlyWhereItIsWanted() {
    assertTrue(Run.onTerminal(Map.of(), "diff", base, ours).out().contains("\u001B[31mE-4"));
    assertFalse(
        Run.onTerminal(Map.of("NO_COLOR", "1"), "diff", base, ours).out().contains("\u001B"));
    assertFalse(furkit("diff", base, ours).out().contains("\u001B"));
    assertTrue(furkit("diff", "--color", "always", base, ours).out().contains("\u001B"));
  }

  @Test
  void diffForGitNeverFails() throws IOException {
    furkit("diff", "--git", "--", "a b.fur", "/dev/null", ".", ".", ours, "0", "100644")
        .expect(0)
        .expectOutput("diff --furkit a/a b.fur b/a b.fur\n", "song: added");
    furkit(
            "diff",
            "--git",
            "--",
            "x.fur",
            base,
            "0",
            "100644",
            folder.write("bad", "<html>"),
            "0",
            "100644")
        .expect(0)
        .expectOutput("cannot compare: b/x.fur");
  }

  @Test
  void mergeWritesTheFormThatTheNameAsksFor() throws IOException {
    Song both = withRow(OURS, 1, 0, "C-3");
    furkit("merge", base, ours, theirs, "-o", folder.path("m.json")).expect(0);
    furkit("merge", base, theirs, ours, "-o", folder.path("m.fur")).expect(0);

    assertArrayEquals(FurnaceJson.write(both), folder.bytes("m.json"));
    assertArrayEquals(Furnace.write(both), folder.bytes("m.fur"));
  }

  @Test
  void mergeReplacesAnInputOnlyInPlace() throws IOException {
    furkit("merge", base, ours, theirs).expect(2, "say where the result goes");
    furkit("merge", base, ours, theirs, "-o", ours).expect(2, "--in-place");
    assertArrayEquals(Furnace.write(OURS), folder.bytes("ours.fur"));

    furkit("merge", "--in-place", base, ours, theirs).expect(0);
    assertArrayEquals(Furnace.write(withRow(OURS, 1, 0, "C-3")), folder.bytes("ours.fur"));
  }

  @Test
  void aConflictFailsUnlessItIsSettled() throws IOException {
    Song rival = withRow(THEIRS, 0, 2, "A-4");
    Path other = folder.write("rival.fur", Furnace.write(rival));
    Path out = folder.path("m.fur");

    furkit("merge", base, ours, other, "-o", out)
        .expect(1, "row 2 note: was E-4, ours F-4, theirs A-4", "1 conflict");
    assertArrayEquals(Furnace.write(withRow(OURS, 1, 0, "C-3")), folder.bytes("m.fur"));
    furkit("merge", "--theirs", base, ours, other, "-o", out).expect(0, "took theirs");
    assertArrayEquals(Furnace.write(rival), folder.bytes("m.fur"));
  }

  @Test
  void anUnreadableRevisionLeavesOursAlone() throws IOException {
    furkit("merge", "--git", "song.fur", "--", base, ours, folder.write("bad", "junk"))
        .expect(1, "song.fur (theirs): ", "has nothing of theirs");
    assertArrayEquals(Furnace.write(OURS), folder.bytes("ours.fur"));
  }

  @Test
  void mergeTakesAPathThatLooksLikeAnOption() {
    furkit("merge", "--git", "--a.fur", "--", base, ours, theirs).expect(0);
    furkit("merge", "--git=--a=b.fur", "--", base, ours, theirs).expect(0);
  }

  @ParameterizedTest
  @CsvSource({"a, a, a, a", "'', a, '', a", "a, a, b, b", "a, a, '', ''", "a, b, c, b"})
  void mergeCarriesTheSchemaLink(String inBase, String inOurs, String inTheirs, String kept)
      throws IOException {
    Path merged = folder.write("o.json", linked(OURS, inOurs));
    furkit(
            "merge",
            "--in-place",
            folder.write("b.json", linked(SONG, inBase)),
            merged,
            folder.write("t.json", linked(THEIRS, inTheirs)))
        .expect(0);
    assertEquals(linked(withRow(OURS, 1, 0, "C-3"), kept), folder.text("o.json"));
  }

  private static String linked(Song song, String link) {
    String json = new String(FurnaceJson.write(song), UTF_8);
    return link.isEmpty() ? json : "{\n  \"$schema\": \"..\\\\" + link + "\"," + json.substring(1);
  }

  @Test
  void mergeSaysWhenItUpgrades() {
    Path old = Path.of("../samples/lantern-v27.fur");
    furkit("merge", old, old, old, "-o", folder.path("m.fur"))
        .expect(0, "upgraded from format 27 to 232");
    assertEquals("", furkit("merge", base, ours, theirs, "-o", folder.path("m.fur")).err());
  }

  @Test
  void schemaPrintsTheSchema() {
    furkit("schema").expect(0).expectOutput("draft/2020-12/schema", "\"patternLength\"");
  }
}
