package org.furkit.cli.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.furkit.cli.Songs;
import org.furkit.core.Furnace;
import org.furkit.core.legacy.OldFiles;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Song;
import org.furkit.core.model.WavetableFile;
import org.furkit.core.testing.Dice;
import org.furkit.core.testing.RandomAssets;
import org.furkit.core.testing.RandomSongs;
import org.furkit.json.FurnaceJson;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.chip.Adapters;

/** Valid files for the fuzzer to start from, each followed by damaged copies. */
final class Seeds {
  private static final int FILES = System.getenv("JAZZER_FUZZ") == null ? 6 : 40;
  private static final int DAMAGED_COPIES = 4;
  private static final String[] SAMPLES = {"harbour.fur", "lantern-v27.fur", "night-bus.fur"};
  private static final ChipType[] VGM_CHIPS =
      Stream.of(ChipType.values()).filter(Adapters::holds).toArray(ChipType[]::new);

  private Seeds() {}

  static Stream<byte[]> modules() {
    return Stream.concat(
        Stream.concat(Stream.of(SAMPLES).map(Seeds::sample), several(OldFiles::module)),
        several(dice -> Furnace.writeUncompressed(song(dice))));
  }

  static Stream<byte[]> instruments() {
    return Stream.concat(
        several(OldFiles::instrument), several(dice -> Furnace.write(asset(dice))));
  }

  static Stream<byte[]> json() {
    return several(dice -> FurnaceJson.write(dice.flag() ? song(dice) : asset(dice)));
  }

  static Stream<byte[]> vgm() {
    return several(
        dice -> {
          Song song =
              dice.oneIn(4)
                  ? Furnace.read(sample(dice.pick(SAMPLES))).song()
                  : Songs.on(dice.pick(VGM_CHIPS), dice.pick(VGM_CHIPS));
          VgmOptions options = VgmOptions.builder().gzip(dice.oneIn(4)).build();
          return VgmExporter.export(song, options, warning -> {});
        });
  }

  private static Song song(Dice dice) {
    return RandomSongs.song(dice, dice.pick(dice.oneIn(4) ? ChipType.values() : VGM_CHIPS));
  }

  private static FurnaceFile asset(Dice dice) {
    int version = dice.flag() ? FormatVersion.RELEASE : FormatVersion.NEWEST;
    RandomAssets assets = new RandomAssets(dice, version);
    return dice.oneIn(6) ? new WavetableFile(version, assets.wavetable()) : assets.instrumentFile();
  }

  private static byte[] sample(String name) {
    try {
      return Files.readAllBytes(Path.of("..", "samples", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<byte[]> several(Function<Dice, byte[]> maker) {
    return LongStream.range(0, FILES)
        .mapToObj(Dice::new)
        .flatMap(
            dice -> {
              byte[] file = maker.apply(dice);
              return Stream.concat(
                  Stream.of(file), dice.list(DAMAGED_COPIES, () -> damage(file, dice)).stream());
            });
  }

  private static byte[] damage(byte[] file, Dice dice) {
    byte[] copy = Arrays.copyOf(file, dice.oneIn(8) ? dice.between(1, file.length) : file.length);
    for (int left = dice.between(1, 4); left > 0; left--) {
      copy[dice.between(0, copy.length - 1)] ^= (byte) (1 << dice.bits(3));
    }
    return copy;
  }
}
