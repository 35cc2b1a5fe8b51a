package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furkit.cli.Folder;
import org.furkit.cli.Program;
import org.furkit.cli.Run;
import org.furkit.core.Furnace;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandTest {
  private Folder folder;

  @BeforeEach
  void openFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  /** Programs read this format, so a later release may add keys to it and change none. */
  @Test
  void formatIsAsPromised() throws IOException {
    Run.furkit("trace", write(squares())).expect(0);
    assertEquals(
        """
        {"furkit":1,"kind":"trace","title":"Harbour","subsong":0,"chips":[{"type":"sn76489","clock":3579545}],"channels":[{"name":"Square 1","chip":0,"maxVolume":15},{"name":"Square 2","chip":0,"maxVolume":15},{"name":"Square 3","chip":0,"maxVolume":15},{"name":"Noise","chip":0,"maxVolume":15}]}
        {"tick":0,"seconds":0,"order":0,"row":0,"tickRate":60,"channels":[{"channel":0,"key":"on","note":52,"instrument":0,"pitch":52,"volume":15}],"writes":[[0,0,159],[0,0,191],[0,0,223],[0,0,255],[0,0,231],[0,0,133],[0,0,5],[0,0,231],[0,0,223],[0,0,144]]}
        {"tick":1,"seconds":0.016667,"channels":[{"channel":0,"volume":13}],"writes":[[0,0,146]]}
        {"tick":2,"seconds":0.033333,"writes":[[0,0,146]]}
        {"tick":3,"seconds":0.05,"order":0,"row":1,"channels":[{"channel":0,"pitch":52.25,"left":0,"right":17}],"writes":[[0,0,132],[0,0,5],[0,0,146]]}
        {"tick":4,"seconds":0.066667,"writes":[[0,0,146]]}
        {"tick":5,"seconds":0.083333,"writes":[[0,0,146]]}
        {"tick":6,"seconds":0.1,"order":0,"row":2,"channels":[{"channel":0,"key":"on","note":55,"pitch":55,"volume":8}],"writes":[[0,0,135],[0,0,4],[0,0,151]]}
        {"tick":7,"seconds":0.116667,"channels":[{"channel":0,"volume":6}],"writes":[[0,0,153]]}
        {"tick":8,"seconds":0.133333,"writes":[[0,0,153]]}
        {"tick":9,"seconds":0.15,"order":0,"row":3,"channels":[{"channel":0,"key":"off"}],"writes":[[0,0,159]]}
        {"ticks":12,"loopTick":3}
        """,
        folder.text("song.trace.jsonl"));
  }

  @Test
  void samplesAndMemoryAreAsPromised() throws IOException {
    Subsong.Builder subsong = Subsong.builder(5).timing(Timing.DEFAULT.withSpeeds(Groove.of(1)));
    subsong.pattern(4, 0, Pattern.parse("C-4 00 .. 1800 9002", "OFF .. .. FF00"));
    Song song =
        Song.builder(List.of(Chip.of(ChipType.NES)))
            .instruments(List.of(Instrument.builder(InstrumentType.SAMPLE).build()))
            .samples(List.of(Sample.ofPcm8("", 8363, new byte[8])))
            .subsongs(List.of(subsong.build()))
            .build();
    Run.furkit("trace", write(song), "-o", "-")
        .expect(0)
        .expectOutput(
            """
        "memories":[{"capacity":262144,"address":0,"samples":[{"sample":0,"address":0,"length":64}],"data":"\
        """,
            """
        "dac":{"register":16401,"format":"unsigned-7"}""",
            """
        "samples":[{"channel":4,"play":0,"offset":2,"rate":8372,"gain":1}]""",
            """
        "samples":[{"channel":4,"stop":true}]""",
            "{\"ticks\":2}\n");
  }

  @Test
  void optionsPickTheSubsongAndTheChipsAndLeaveOutWrites() throws IOException {
    Subsong second =
        Subsong.builder(8)
            .patternLength(1)
            .pattern(0, 0, Pattern.parse("C-4"))
            .pattern(4, 0, Pattern.parse("D-4"))
            .build();
    Song song =
        Song.builder(List.of(Chip.of(ChipType.SMS), Chip.of(ChipType.AMIGA)))
            .subsongs(List.of(Subsong.builder(8).build(), second))
            .build();
    Path input = write(song);
    Run run = Run.furkit("trace", input, "--subsong=1", "--chips=2", "--no-writes", "-o", "-");
    assertEquals("", run.expect(0).err());
    assertEquals(
        """
        {"tick":0,"seconds":0,"order":0,"row":0,"tickRate":60,"channels":[{"channel":4,"key":"on","note":50,"pitch":50,"volume":64}]}""",
        run.out().lines().toList().get(1));
    Run.furkit("trace", input, "--chips=3").expect(1, "there is no chip 3");
    Run.furkit("trace", input, "--subsong=2").expect(1, "there is no subsong 2");
  }

  @Test
  void chipWithoutADriverIsWarnedOfBeforeAnythingIsWritten() throws IOException {
    Path input = write(Song.builder(List.of(Chip.of(ChipType.AMIGA))).build());
    Run.furkit("trace", input, "--strict").expect(1, "has no driver");
    assertEquals(List.of("song.fur"), folder.files());
  }

  @Test
  void titleCannotSteerATerminal() throws IOException {
    Song song = Song.builder(ChipType.SMS).title("\u009B2J\u001B").build();
    Run.furkit("trace", write(song), "-o", "-").expectOutput("\"title\":\"\\u009B2J\\u001B\"");
  }

  @Test
  void pythonExampleOfTheDocsRuns() throws IOException {
    assumeTrue(Program.exists("python3"), "needs Python");
    String page = Files.readString(Path.of("../docs/trace.md"));
    folder.write("to_asm.py", block(page, "python"));
    Run.furkit("trace", write(squares()), "--no-writes").expect(0);
    Run run = Program.in(folder.root()).run("python3", "to_asm.py", "song.trace.jsonl", "0");
    assertEquals(block(page, "asm").lines().toList(), run.expect(0).out().lines().toList());
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  private static Song squares() {
    Instrument fading =
        Instrument.DEFAULT.toBuilder().macro(MacroTarget.VOLUME, Macro.sequence(15, 13)).build();
    Subsong subsong =
        Subsong.builder(4)
            .timing(Timing.DEFAULT.withSpeeds(Groove.of(3)))
            .patternLength(4)
            .pattern(
                0,
                0,
                Pattern.parse("E-4 00", "... .. .. E5A0 0801", "G-4 .. 08 E580", "OFF .. .. 0D01"))
            .build();
    return Song.builder(ChipType.SMS)
        .title("Harbour")
        .instruments(List.of(fading))
        .subsongs(List.of(subsong))
        .build();
  }

  private Path write(Song song) throws IOException {
    return folder.write("song.fur", Furnace.write(song));
  }
}
