package org.furkit.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.Instrument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpmTextTest {
  private static final Instrument BASS = Fixtures.first(Fixtures.bytes(Fixtures.OPM), "a.opm");

  private static ImportResult read(String text, String charset) {
    return FurnaceImport.read(text.getBytes(Charset.forName(charset)), "a.opm");
  }

  @Test
  void putsTheOperatorsInThePatchsOrder() {
    FmOperator first = BASS.fm().operators().get(0);
    assertEquals(
        List.of(35, 37, 36, 38),
        BASS.fm().operators().stream().map(FmOperator::totalLevel).toList());
    assertEquals(List.of(2, 1, 1), List.of(first.detune(), first.coarseDetune(), first.tremolo()));
    assertEquals(
        List.of(4, 5, 2, 1),
        List.of(BASS.fm().algorithm(), BASS.fm().feedback(), BASS.fm().fms(), BASS.fm().ams()));
    assertEquals("Bass", BASS.name());
  }

  static Stream<String> spellings() {
    String text = Fixtures.OPM;
    return Stream.of(
        text.replace("\n", "\r\n"),
        text.replace('\n', '\r'),
        text.strip(),
        text + "\u001A",
        "\uFEFF" + text.substring(text.indexOf('@')),
        text.replace(" ", " \t ").replace("\n", "  \n\n\t"),
        text.replace(": ", ":"),
        text.replace(":", " : "),
        text.replace("\n", " // M1: a comment\n"),
        text.replace("LFO: 0 0 0 0 0\n", ""));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameHoweverItIsSpelled(String text) {
    assertEquals(List.of(BASS, BASS), Fixtures.instruments(read(text + "\n" + text, "UTF-8")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "Shift_JIS"})
  void keepsJapaneseNames(String charset) {
    // The second byte of the first character is a backslash in Shift-JIS.
    String name = "ソプラノ ｻｯｸｽ";
    ImportResult result = read(Fixtures.OPM.replace("Bass", name), charset);
    assertEquals(List.of(BASS.toBuilder().name(name).build()), Fixtures.instruments(result));
  }

  @Test
  void namesAVoiceByItsNumberAndSkipsAnIncompleteOne() {
    ImportResult result =
        read("@:3 Half\nCH: 64 0 0 0 0 120 0\n" + Fixtures.OPM.replace("0 Bass", "7"), "UTF-8");
    assertEquals(List.of(BASS.toBuilder().name("a @7").build()), Fixtures.instruments(result));
    assertEquals(
        List.of("skipped the voice at line 1, which lacks some of its lines"), result.warnings());
  }
}
