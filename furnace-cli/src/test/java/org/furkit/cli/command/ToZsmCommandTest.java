package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.core.Furnace;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToZsmCommandTest {
  private Folder folder;
  private Path jingle;

  @BeforeEach
  void writeASongThatStops(@TempDir Path root) throws IOException {
    Subsong.Builder subsong = Subsong.builder(ChipType.VERA.channelCount());
    subsong.pattern(0, 0, Pattern.parse("A-4 .. .. FF00"));
    Song song =
        Song.builder(List.of(Chip.of(ChipType.VERA))).subsongs(List.of(subsong.build())).build();
    folder = new Folder(root);
    jingle = folder.write("jingle.fur", Furnace.write(song));
  }

  @Test
  void theRateGoesIntoTheHeader() throws IOException {
    Run.furkit("to-zsm", jingle, "--rate", "300").expect(0);
    assertEquals("7a6d01" + "000000" + "000000" + "000100" + "2c01", header());
  }

  @Test
  void asFurnaceLoopsIt() throws IOException {
    Run.furkit("to-zsm", jingle, "--as-furnace").expect(0);
    assertEquals("7a6d01" + "100000" + "000000" + "000100" + "3c00", header());
  }

  @Test
  void aRateOutOfRangeIsWrongUsage() throws IOException {
    Run.furkit("to-zsm", jingle, "--rate", "0").expect(2, "--rate");
    assertEquals(List.of("jingle.fur"), folder.files());
  }

  private String header() throws IOException {
    return HexFormat.of().formatHex(folder.bytes("jingle.zsm"), 0, 14);
  }
}
