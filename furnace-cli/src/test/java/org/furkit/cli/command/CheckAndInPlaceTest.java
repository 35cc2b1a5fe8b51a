package org.furkit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.Furnace;
import org.furkit.json.FurnaceJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that needs no change is left alone, and {@code --check} changes none. */
class CheckAndInPlaceTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);
  private static final byte[] DEVELOPMENT =
      Furnace.write(Songs.SONG.toBuilder().formatVersion(250).build());

  /** Not what furkit would write, as a module that Furnace saved is not. */
  private static final byte[] CURRENT = Furnace.writeUncompressed(Songs.SONG);

  private Folder folder;
  private byte[] old;

  @BeforeEach
  void createFolder(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    old = Files.readAllBytes(Path.of("../samples/lantern-v27.fur"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"upgrade", "downgrade"})
  void inPlaceLeavesACurrentFileUntouched(String command) throws IOException {
    Path current = Files.setLastModifiedTime(folder.write("current.fur", CURRENT), LONG_AGO);
    folder.write("old.fur", old);

    Run.furkit(command, "--in-place", folder.root())
        .expect(0, "1 file converted, 1 unchanged, 0 failed");

    assertArrayEquals(CURRENT, folder.bytes("current.fur"));
    assertEquals(LONG_AGO, Files.getLastModifiedTime(current));
    assertArrayEquals(Furnace.upgrade(old), folder.bytes("old.fur"));
  }

  @Test
  void jsonIsRewrittenInPlaceOnlyForAnotherFormat() throws IOException {
    String json =
        new String(FurnaceJson.write(Furnace.read(DEVELOPMENT).file()), UTF_8).replace("\n", "");
    Path song = folder.write("song.fur.json", json);

    Run.furkit("upgrade", "--in-place", song).expect(0);
    assertEquals(json, folder.text("song.fur.json"));
    Run.furkit("downgrade", "--in-place", song).expect(0);
    assertArrayEquals(FurnaceJson.write(Songs.SONG), folder.bytes("song.fur.json"));
  }

  @Test
  void checkNamesWhatWouldChangeAndWritesNothing() throws IOException {
    folder.write("current.fur", CURRENT);
    folder.write("dev.fur", DEVELOPMENT);
    Run.furkit("upgrade", "--check", folder.root()).expect(0, "0 files would change, 2 unchanged");
    Run.furkit("downgrade", "--check", "-q", folder.root())
        .expect(1, "dev.fur: would change from format 250 to 232");

    folder.write("old.fur", old);
    Run run = Run.furkit("upgrade", "--check", "--in-place", folder.root());
    run.expect(1, "old.fur: would change from format 27", "1 file would change, 2 unchanged");
    assertFalse(run.err().contains("upgraded"));
    assertArrayEquals(old, folder.bytes("old.fur"));
    assertArrayEquals(DEVELOPMENT, folder.bytes("dev.fur"));
  }

  @Test
  void checkReadsStandardInput() {
    assertEquals("", Run.withInput(old, "upgrade", "--check", "-").expect(1).out());
    assertEquals("", Run.withInput(CURRENT, "upgrade", "--check", "-").expect(0).out());
    Run.withInput(CURRENT, "to-json", "--check", "-").expect(1, "-o FILE");
    Run.withInput(CURRENT, "to-json", "--check", "-", "-o", "-").expect(2, "standard output");
  }

  @Test
  void checkComparesJsonWithWhatIsThere() throws IOException {
    Path song = folder.write("song.fur", CURRENT);
    Run.furkit("to-json", "--check", song, "-d", folder.path("out")).expect(1, "would be created");
    assertFalse(Files.exists(folder.path("out")));

    Run.furkit("to-json", song).expect(0);
    Run.furkit("to-json", "--check", song).expect(0);

    folder.write("song.fur", Furnace.write(Songs.withRow(Songs.SONG, 0, 0, "D-4")));
    Run.furkit("to-json", "--check", song).expect(1, "song.fur.json would change");
    assertArrayEquals(FurnaceJson.write(Songs.SONG), folder.bytes("song.fur.json"));
  }
}
