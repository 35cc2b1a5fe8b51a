package org.furkit.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.furkit.core.Furnace;
import org.furkit.json.FurnaceJson;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Uses the page in Chromium as a musician would, and holds it to the command line's results. */
class PageIT {
  private static final Path SAMPLES = Path.of("../samples");

  private static Browser browser;
  private Path folder;
  private CommandLine furkit;

  @BeforeAll
  static void start(@TempDir Path downloads) {
    browser = Browser.start(downloads);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open(@TempDir Path root) {
    folder = root;
    furkit = new CommandLine(root);
    browser.requests();
    browser.open(1200, "light");
  }

  @AfterEach
  void askedForNothingButItself() {
    List<String> fetched =
        browser.requests().stream()
            .filter(url -> !url.matches("(blob|data|about):.*"))
            .map(url -> Path.of(URI.create(url)).toUri().toString())
            .toList();
    assertEquals(Set.of(Browser.PAGE), Set.copyOf(fetched));
    assertEquals(List.of(), browser.errors());
  }

  private Path sample(String name) throws IOException {
    return Files.copy(SAMPLES.resolve(name), folder.resolve(name));
  }

  /** The JSON of a sample, with each text replaced by the next. */
  private Path edited(String name, String... replacements) throws IOException {
    byte[] module = Files.readAllBytes(SAMPLES.resolve("night-bus.fur"));
    String json = new String(FurnaceJson.write(Furnace.read(module).file()), UTF_8);
    for (int i = 0; i < replacements.length; i += 2) {
      assertTrue(json.contains(replacements[i]), replacements[i]);
      json = json.replace(replacements[i], replacements[i + 1]);
    }
    return Files.writeString(folder.resolve(name), json);
  }

  private static Map<String, byte[]> unzip(byte[] zip) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  @ParameterizedTest
  @CsvSource({
    "night-bus.fur, VGM, to-vgm, night-bus.vgm",
    "night-bus.fur, JSON, to-json, night-bus.fur.json",
    "lantern-v27.fur, Upgrade, upgrade, lantern-v27.fur",
    "kite.fur, NSF, to-nsf, kite.nsf",
    "tide-pool.fur, GBS, to-gbs, tide-pool.gbs",
    "low-tide.fur, SID, to-sid, low-tide.sid",
    "glass-lake.fur, SPC, to-spc, glass-lake.spc",
    "switchyard.fur, ZSM, to-zsm, switchyard.zsm",
  })
  void downloadsWhatTheCommandLineWrites(String song, String button, String command, String name)
      throws IOException {
    browser.choose(sample(song));
    browser.button(".card", button).click();
    assertArrayEquals(furkit.output("out/" + name, command, song, "-d", "out"), browser.take(name));
  }

  @Test
  void importsAnotherProgramsInstrument() throws IOException {
    sample("night-bus.fur");
    furkit.run("extract", "night-bus.fur", "--as", "tfi");
    Path patch = folder.resolve("night-bus-assets/instruments/00-bass.tfi");
    browser.choose(patch);
    browser.button(".card", "Furnace file").click();
    assertArrayEquals(
        furkit.output("bass.fui", "import", patch.toString(), "-o", "bass.fui"),
        browser.take("00-bass.fui"));
  }

  @Test
  void cardDescribesTheSampleAndOffersOnlyWhatApplies() {
    browser.button("#drop", "Try a sample song").click();
    String card = browser.find(".card:has(figcaption span)").getText();
    for (String fact : List.of("Night Bus", "format 232", "0:06", "TI SN76489", "FM 1")) {
      assertTrue(card.contains(fact), card);
    }
    assertEquals(
        List.of("VGM", "Options", "JSON", "Assets"),
        browser.driver().findElements(By.cssSelector(".card .actions button")).stream()
            .map(WebElement::getText)
            .toList());
    String isDrawn =
        """
        const roll = document.querySelector("canvas");
        const { data } = roll.getContext("2d").getImageData(0, 0, roll.width, roll.height);
        return data.some((level, at) => at % 4 === 3 && level === 255);
        """;
    browser.await("notes in the piano roll", () -> Boolean.TRUE.equals(browser.run(isDrawn)));
  }

  @Test
  void vgmTakesThePlayerAndTheOptions() throws IOException {
    browser.choose(sample("night-bus.fur"));
    browser.find(".card [name=for]").sendKeys("sgdk");
    browser.button(".card", "Options").click();
    browser.find(".card [name=no-loop]").click();
    browser.find(".card [name=vgz]").click();
    browser.find(".card [name=channels]").sendKeys("none");
    browser.button(".card", "VGM").click();
    assertTrue(browser.find(".card .error").getText().startsWith("--channels: "));

    browser.find(".card [name=channels]").clear();
    browser.find(".card [name=channels]").sendKeys("1,3-6");
    browser.button(".card", "VGM").click();
    assertArrayEquals(
        furkit.output(
            "night-bus.vgz",
            "to-vgm night-bus.fur --for sgdk --no-loop --vgz --channels 1,3-6".split(" ")),
        browser.take("night-bus.vgz"));
  }

  @Test
  void measuresTicksOfAnOddRateAsTheCommandLineDoes() throws IOException {
    // F062 sets 39.2 Hz, of which a double goes into 44,100 all but exactly.
    browser.choose(edited("odd.fur.json", "\"A#2\",", "\"A#2\", \"fx\": [\"F062\"],"));
    browser.button(".card", "Options").click();
    browser.find(".card [name=report]").click();
    browser.button(".card", "VGM").click();
    assertArrayEquals(furkit.output("odd.vgm", "to-vgm", "odd.fur.json"), browser.take("odd.vgm"));
    assertTrue(browser.find(".card .printed").getText().contains("YM2612 at"));
  }

  @Test
  void lossyDowngradeIsRefusedAndThenOffered() throws IOException {
    Path song = folder.resolve("new.fur");
    edited(
        "new.fur.json", ": 232,", ": 249,", "\"tickRate\"", "\"effectDivider\": 2, \"tickRate\"");
    furkit.run("from-json", "new.fur.json");
    browser.choose(song);
    browser.button(".card", "Downgrade").click();
    assertTrue(browser.find(".card .error").getText().startsWith("new.fur: "));
    browser.button(".card", "Downgrade anyway").click();
    assertArrayEquals(
        furkit.output("old.fur", "downgrade", "new.fur", "--lossy", "-o", "old.fur"),
        browser.take("new.fur"));
  }

  @Test
  void badFileGetsTheCommandLinesMessageAndTheRestBecomeOneZip() throws IOException {
    Path cut = folder.resolve("cut.fur");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(sample("harbour.fur")), 200));
    browser.choose(cut, folder.resolve("harbour.fur"), sample("night-bus.fur"));
    assertEquals(furkit.run("to-vgm", "cut.fur"), browser.find(".failed .error").getText());

    browser.button("#batch", "VGM").click();
    Map<String, byte[]> zip = unzip(browser.take("furkit-vgm.zip"));
    assertEquals(Set.of("harbour.vgm", "night-bus.vgm"), zip.keySet());
    assertArrayEquals(
        furkit.output("harbour.vgm", "to-vgm", "harbour.fur"), zip.get("harbour.vgm"));
  }

  @Test
  void folderIsSearchedAndKeepsItsShapeInTheZip() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("album/b side"));
    Files.copy(SAMPLES.resolve("harbour.fur"), inner.resolve("HÅRBOUR.FUR"));
    Files.copy(SAMPLES.resolve("harbour.fur"), inner.resolveSibling("one.fur"));
    edited("album/one.fur.json");
    Files.writeString(inner.resolve("notes.txt"), "not a song");
    browser.find("#folder").sendKeys(inner.getParent().toString());
    assertTrue(browser.find("#status .note").getText().contains("1 file"));
    browser.button("#batch", "VGM").click();
    assertEquals(
        Set.of("album/one.vgm", "album/one (2).vgm", "album/b side/HÅRBOUR.vgm"),
        unzip(browser.take("furkit-vgm.zip")).keySet());
  }

  @Test
  void takesDroppedFiles() throws IOException {
    browser.run(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "dropped.fur.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        """,
        Files.readString(edited("dropped.fur.json")));
    browser.button(".card", "Furnace file").click();
    assertArrayEquals(
        furkit.output("dropped.fur", "from-json", "dropped.fur.json"), browser.take("dropped.fur"));
  }

  @Test
  void twoRevisionsGiveTheDrawnDiff() throws IOException {
    browser.choose(edited("a.fur.json"), edited("b.fur.json", "Night Bus", "Last Bus"));
    browser.button("#diff", "Diff").click();
    assertTrue(browser.find("iframe").getDomProperty("srcdoc").contains("Last Bus"));
    browser.button("#revisions", "Save this diff").click();
    assertArrayEquals(
        furkit.output("diff.html", "diff", "a.fur.json", "b.fur.json", "--html", "diff.html"),
        browser.take("changes.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ours", "theirs"})
  void threeRevisionsMergeWithTheChosenSide(String side) throws IOException {
    browser.choose(
        edited("a.json"),
        edited("b.json", "Night Bus", "Last Bus", "\"bass\"", "\"low\""),
        edited("c.json", "Night Bus", "First Bus", "\"keys\"", "\"piano\""));
    browser.find("[name=side]").sendKeys(side);
    browser.button("#merge", "Merge").click();
    assertTrue(browser.find(".conflict").getText().startsWith("took " + side));
    assertArrayEquals(
        furkit.output("d.json", "merge", "a.json", "b.json", "c.json", "--" + side, "-o", "d.json"),
        browser.take("merged.fur.json"));
  }

  @Test
  void usersTextStaysText() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    browser.choose(edited(markup + ".fur.json", "Night Bus", markup), edited("b.fur.json"));
    assertTrue(browser.find(".card h3").getText().startsWith(markup));
    browser.button("#diff", "Diff").click();
    browser.driver().switchTo().frame(browser.find("iframe"));
    assertTrue(browser.find("body").getText().contains(markup));
    browser.driver().switchTo().defaultContent();
    assertEquals(0, browser.count("img"));
  }

  @Test
  void worksByKeyboard() {
    tabTo("Try a sample song");
    browser.find(".card");
    tabTo("JSON");
    assertTrue(new String(browser.take("night-bus.fur.json"), UTF_8).contains("Night Bus"));
  }

  private static void tabTo(String label) {
    browser.await(
        "the focus on " + label,
        () -> {
          new Actions(browser.driver()).sendKeys(Keys.TAB).perform();
          return label.equals(browser.driver().switchTo().activeElement().getText());
        });
    new Actions(browser.driver()).sendKeys(Keys.ENTER).perform();
  }

  @Test
  void fitsPhoneAndFollowsTheColourScheme() throws IOException {
    String light = browser.find("body").getCssValue("background-color");
    browser.open(320, "dark");
    browser.choose(sample("harbour.fur"), sample("night-bus.fur"), sample("lantern-v27.fur"));
    browser.button("#batch", "Options").click();
    assertEquals(
        0L,
        browser.run(
            "const page = document.documentElement; return page.scrollWidth - page.clientWidth"));
    assertNotEquals(light, browser.find("body").getCssValue("background-color"));
  }
}
