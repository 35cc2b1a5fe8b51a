package org.furkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.furkit.core.Furnace;
import org.furkit.core.SongEditor;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.PlacedRow;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the examples of docs/editing.md against the core alone, and runs each. */
class EditingPageTest {
  private static final String FENCE = "```java\n";
  private static final Song SONG =
      Song.builder(ChipType.GB)
          .instruments(List.of(named("lead"), named("spare"), named("drum")))
          .subsongs(
              List.of(
                  Subsong.builder(4)
                      .orders(0, 0)
                      .pattern(0, 0, Pattern.parse("C-4 00 0F"))
                      .pattern(3, 0, Pattern.parse("", "G-5 02"))
                      .pattern(3, 7, Pattern.parse("OFF"))
                      .build()))
          .build();

  @TempDir static Path folder;
  private static URLClassLoader loader;
  private static final List<String> HEADINGS = new ArrayList<>();

  private static Instrument named(String name) {
    return Instrument.builder(InstrumentType.GAME_BOY).name(name).build();
  }

  @BeforeAll
  static void compile() throws Exception {
    StringBuilder source = new StringBuilder();
    source.append("import java.nio.file.*; import org.furkit.core.*;");
    source.append("import org.furkit.core.model.*; public class Examples {");
    for (String section : Files.readString(Path.of("../docs/editing.md")).split("\n#+ ", -1)) {
      int start = section.indexOf(FENCE) + FENCE.length();
      assertEquals(section.indexOf(FENCE), section.lastIndexOf(FENCE), "one example a section");
      String code = section.substring(start, section.indexOf("```", start));
      String parameters = HEADINGS.isEmpty() ? "Path in, Path out" : "Song song";
      source.append("public static Song example" + HEADINGS.size() + "(" + parameters + ")");
      source.append(" throws Exception {\n" + code + "return song; }\n");
      HEADINGS.add(section.lines().findFirst().orElseThrow());
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append('}'));
    Path core = Path.of(Song.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-cp", core.toString(), file.toString());
    assertEquals(0, status, messages.toString(UTF_8));
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Song.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Song run(String heading) throws ReflectiveOperationException {
    String method = "example" + HEADINGS.indexOf(heading);
    return (Song) loader.loadClass("Examples").getMethod(method, Song.class).invoke(null, SONG);
  }

  @Test
  void tidiesAFile() throws Exception {
    Path in = Files.write(folder.resolve("in.fur"), Furnace.write(SONG));
    Path out = folder.resolve("out.fur");

    loader
        .loadClass("Examples")
        .getMethod("example0", Path.class, Path.class)
        .invoke(null, in, out);

    assertEquals("[C-4 00 0F, G-5 01 ..] [lead, drum]", summary(Furnace.read(out).song()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Change rows | [C-4 00 07, G-5 02 .., OFF .. ..] [lead, spare, drum]
          Transpose | [D-4 00 0F, G-5 02 .., OFF .. ..] [lead, spare, drum]
          Map the patterns of a channel | [C-4 00 0F, C-2 00 0F, G-5 02 .., OFF .. ..] [lead, spare, drum]
          Add or remove a chip | [] [lead, spare, drum]
          Move an asset | [C-4 01 0F, G-5 00 .., OFF .. ..] [drum, lead, spare]
          Remove an asset | [C-4 01 0F, G-5 01 .., OFF .. ..] [spare, drum]
          """)
  void edits(String heading, String expected) throws ReflectiveOperationException {
    assertEquals(expected, summary(run(heading)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Loop over rows | channel 0, row 0: C-4 00 0F/channel 3, row 1: G-5 02 ../channel 3, row 0: OFF .. ..
          Follow the orders | C-4/C-4
          List what is unused | [1]/[PatternPlace[subsong=0, channel=3, pattern=7]]
          """)
  void prints(String heading, String expected) throws ReflectiveOperationException {
    PrintStream console = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      run(heading);
    } finally {
      System.setOut(console);
    }
    assertEquals(expected, String.join("/", printed.toString(UTF_8).lines().toList()));
  }

  @Test
  void thePageHasNoOtherExample() {
    assertEquals(10, HEADINGS.size(), HEADINGS::toString);
  }

  private static String summary(Song song) {
    return SongEditor.of(song).rows().stream().map(PlacedRow::row).toList()
        + " "
        + song.instruments().stream().map(Instrument::name).toList();
  }
}
