package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.Furnace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slip on the command line must not put one type of file in the place of another. */
class OutputNamesTest {
  private Folder folder;

  @BeforeEach
  void writeSongs(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    folder.write("a.fur", Furnace.write(Songs.SONG));
    folder.write("b.fur", Furnace.write(Songs.SONG));
  }

  private Run furkit(String line) {
    return Run.furkit(
        Stream.of(line.split(" ")).map(word -> word.replace("@", folder.root() + "/")).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "2, to-vgm @a.fur -o, song.FUR, .vgm",
    "2, to-vgm @a.fur -o, song.fur.json, .vgm",
    "2, to-vgm @a.fur -o, song.wav, .vgm",
    "2, to-json @a.fur -o, song.fur, .fur.json",
    "1, to-json @a.fur -o, bass.fui.json, .fur.json",
    "2, from-json @a.fur -o, song.json, .fur",
    "2, upgrade @a.fur -o, song.vgz, .fur",
    "1, upgrade @a.fur -o, bass.fui, .fur",
    "2, downgrade @a.fur -o, song.dmf, .fur",
    "2, merge @a.fur @a.fur @b.fur -o, song.nsf, .fur",
    "1, merge @a.fur @a.fur @b.fur -o, saw.fuw, .fur",
    "2, diff @a.fur @b.fur --html, song.fur, .html",
    "2, schema -o, song.fur.json, .json"
  })
  void refusesTheNameOfAnotherType(int status, String command, String name, String ending)
      throws IOException {
    folder.write(name, "precious");
    furkit(command + " @" + name)
        .expect(status, name + " is the name of", "name in " + ending + "\n");
    assertEquals("precious", folder.text(name));
  }

  @ParameterizedTest
  @CsvSource({
    "to-vgm, a.bin",
    "to-vgm, a.VGZ",
    "to-vgm --vgz, a.vgm",
    "to-json, a.json",
    "upgrade, a"
  })
  void takesANameThatFitsOrSaysNothing(String command, String name) {
    furkit(command + " @a.fur -o @" + name).expect(0);
    assertTrue(Files.exists(folder.path(name)));
  }

  @ParameterizedTest
  @CsvSource({"to-vgm, out.vgm", "to-json, out.json", "upgrade, new.fur"})
  void anOutputWithoutItsOptionPointsToIt(String command, String name) throws IOException {
    furkit(command + " @a.fur @" + name).expect(2, name + ", put -o in front of it");
    assertEquals(List.of("a.fur", "b.fur"), folder.files());
  }

  @Test
  void aFolderWithNoDestinationGetsOneMessage() {
    assertEquals(1, furkit("upgrade @").expect(1, "--in-place", "-d DIR").err().lines().count());
  }
}
