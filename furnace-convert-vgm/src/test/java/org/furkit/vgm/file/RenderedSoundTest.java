package org.furkit.vgm.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.Furnace;
import org.furkit.core.model.Song;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recordings;
import org.furkit.vgm.file.optimize.Optimizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays the sample songs, past their loop, in a player that owes nothing to furkit: libgme. */
class RenderedSoundTest {
  private static final String SECONDS = "10";
  private static final String MEGA_DRIVE = "night-bus.fur";
  private static final int WINDOW = VgmLog.SAMPLE_RATE / 5;
  private static final int DAC_DATA = 0x2A;
  private static final int UNUSED_REGISTER = 0x23;

  @TempDir Path folder;

  @BeforeAll
  static void needsFfmpeg() throws InterruptedException {
    try {
      String formats = new String(ffmpeg("-demuxers"), StandardCharsets.UTF_8);
      assumeTrue(formats.contains("libgme"), "this ffmpeg was built without libgme");
    } catch (IOException e) {
      assumeTrue(false, "ffmpeg is not installed, so the sound is not compared");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour.fur", "lantern-v27.fur"})
  void anSn76489SoundsTheSameToTheBit(String name) throws Exception {
    short[] verbatim = render(name, writes().optimize(false));
    assertArrayEquals(verbatim, render(name, writes()));
    assertArrayEquals(verbatim, render(name, writes().version(0x150).plainWaits(true)));
  }

  /**
   * libgme's YM2612 takes time over each write, as the real one does. With fewer writes a note
   * starts some microseconds sooner, so the waves differ and the loudness is compared.
   */
  @Test
  void aYm2612SoundsAsLoudAtEveryMoment() throws Exception {
    short[] verbatim = render(MEGA_DRIVE, writes().optimize(false));
    short[] optimized = render(MEGA_DRIVE, writes());
    assertEquals(verbatim.length, optimized.length);
    for (int from = 0; from + WINDOW <= verbatim.length; from += WINDOW) {
      double loudness = loudness(verbatim, from);
      assertEquals(loudness, loudness(optimized, from), loudness / 20, "at sample " + from);
    }
    assertArrayEquals(optimized, render(MEGA_DRIVE, writes().plainWaits(true)), "the DAC's bank");
    assertArrayEquals(optimized, render(MEGA_DRIVE, writes().version(0x150)), "version 1.50");
  }

  @Test
  void aYm2612SoundsTheSameToTheBitIfDroppedWritesStillTakeTheirTime() throws Exception {
    VgmLog log = Recordings.of(song(MEGA_DRIVE), writes().build()).log();
    VgmLog idling =
        withIdleWrites(log, Optimizer.needlessEvents(log, log.events(), Economy.CAUTIOUS));
    assertNotEquals(LoggedWrite.of(log), LoggedWrite.of(idling));
    assertArrayEquals(render(Encoding.verbatim(log)), render(Encoding.verbatim(idling)));
  }

  /** Copies a log without its dropped writes. An FM write goes to an unused register instead. */
  private static VgmLog withIdleWrites(VgmLog log, boolean[] dropped) {
    VgmLog copy = new VgmLog();
    for (ChipPort port : log.chips()) {
      copy.addChip(port.chip(), port.clock()).setSettings(port.settings());
    }
    for (int position = 0; position < dropped.length; position++) {
      int event = log.events().get(position);
      if (position == log.events().loopPosition()) {
        copy.loopFrom(copy.position());
      }
      if (Events.isWait(event)) {
        copy.waitSamples(Events.samples(event));
      } else {
        ChipPort port = copy.chips().get(Events.port(event));
        int register = port.registerOf(event);
        if (!dropped[position]) {
          port.write(register, port.valueOf(event));
        } else if (port.chip() == VgmChip.YM2612 && register != DAC_DATA) {
          port.write(UNUSED_REGISTER, 0);
        }
      }
    }
    return copy;
  }

  /** libgme does not know DAC streams. */
  private static VgmOptions.Builder writes() {
    return VgmOptions.builder().pcm(PcmMode.WRITES);
  }

  private static Song song(String name) throws IOException {
    return (Song) Furnace.read(Path.of("..", "samples", name)).file();
  }

  private short[] render(String name, VgmOptions.Builder options) throws Exception {
    return render(VgmExporter.export(song(name), options.build(), warning -> {}));
  }

  private short[] render(byte[] file) throws Exception {
    Path vgm = Files.write(folder.resolve("song.vgm"), file);
    byte[] pcm =
        ffmpeg("-f", "libgme", "-i", vgm.toString(), "-t", SECONDS, "-ac", "1", "-f", "s16le", "-");
    short[] sound = new short[pcm.length / Short.BYTES];
    ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(sound);
    assertTrue(loudness(sound, 0) > 100, "libgme plays silence");
    return sound;
  }

  private static byte[] ffmpeg(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder("ffmpeg", "-nostdin", "-v", "error");
    command.command().addAll(List.of(arguments));
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertEquals(0, process.waitFor(), "ffmpeg's exit status");
    return output;
  }

  private static double loudness(short[] sound, int from) {
    return Math.sqrt(
        IntStream.range(from, from + WINDOW).mapToDouble(i -> sound[i] * sound[i]).sum() / WINDOW);
  }
}
