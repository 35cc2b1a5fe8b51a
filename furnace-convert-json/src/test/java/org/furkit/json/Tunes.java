package org.furkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;

/** A small song, and the edits that a composer would make to it. */
final class Tunes {
  /** A Game Boy song of three orders, with two instruments and one wavetable. */
  static final Song BASE =
      Song.builder(ChipType.GB)
          .title("Harbour")
          .instruments(List.of(instrument("lead", 15, 12, 9), instrument("bass", 8, 8, 4)))
          .wavetables(List.of(Wavetable.of(15, 0, 5, 10, 15)))
          .subsongs(
              List.of(
                  Subsong.builder(4)
                      .patternLength(16)
                      .orders(0, 1, 2)
                      .pattern(0, 0, Pattern.parse("C-4 00 0F", "", "E-4 00", "", "G-4 00", "OFF"))
                      .pattern(0, 1, Pattern.parse("D-4 00", "F-4", "", "A-4"))
                      .pattern(0, 2, Pattern.parse("B-3 00", "", "... .. .. 0B01"))
                      .pattern(2, 0, Pattern.parse("C-2 01 .. 1000", "", "G-2 01"))
                      .build()))
          .build();

  private Tunes() {}

  static Instrument instrument(String name, int... volumes) {
    return Instrument.builder(InstrumentType.GAME_BOY)
        .name(name)
        .macro(MacroTarget.VOLUME, Macro.sequence(volumes))
        .build();
  }

  static Instrument sampler(String name, int sample) {
    return Instrument.builder(InstrumentType.SAMPLE)
        .name(name)
        .sample(SamplePatch.DEFAULT.withSample(sample))
        .build();
  }

  static Sample sample(String name, int frames) {
    byte[] data = new byte[frames];
    Arrays.fill(data, (byte) name.length());
    return Sample.ofPcm8(name, 8000, data);
  }

  static Subsong tune(FurnaceFile song) {
    return ((Song) song).subsongs().get(0);
  }

  static Song edit(Song song, UnaryOperator<Subsong.Builder> change) {
    return song.toBuilder()
        .subsongs(replaced(song.subsongs(), 0, change.apply(tune(song).toBuilder()).build()))
        .build();
  }

  static Pattern pattern(FurnaceFile song, int channel, int number) {
    return tune(song).channels().get(channel).pattern(number);
  }

  static String row(FurnaceFile song, int channel, int number, int row) {
    return pattern(song, channel, number).row(row).toString();
  }

  static Song withRow(Song song, int channel, int number, int row, String cells) {
    return withPattern(
        song, channel, number, pattern(song, channel, number).withRow(row, Row.parse(cells)));
  }

  static Song withPattern(Song song, int channel, int number, Pattern pattern) {
    return edit(song, tune -> tune.pattern(channel, number, pattern));
  }

  /** The song after its first chip's settings were opened in Furnace, which stores them all. */
  static Song withSettings(Song song, int customClock, boolean noAntiClick) {
    Chip chip =
        song.chips()
            .get(0)
            .withFlag("customClock", customClock)
            .withFlag("noAntiClick", noAntiClick);
    return song.toBuilder().chips(replaced(song.chips(), 0, chip)).build();
  }

  static Song withOrders(Song song, int... patterns) {
    return edit(song, tune -> tune.orders(patterns));
  }

  static Song withInstrument(Song song, int index, Instrument instrument) {
    return song.toBuilder().instruments(replaced(song.instruments(), index, instrument)).build();
  }

  static Song plus(Song song, Instrument instrument) {
    return song.toBuilder()
        .instruments(inserted(song.instruments(), song.instruments().size(), instrument))
        .build();
  }

  static Song plus(Song song, Wavetable wavetable) {
    return song.toBuilder()
        .wavetables(inserted(song.wavetables(), song.wavetables().size(), wavetable))
        .build();
  }

  static Song plus(Song song, Sample sample) {
    return song.toBuilder()
        .samples(inserted(song.samples(), song.samples().size(), sample))
        .build();
  }

  /** Sets the instruments, and makes the rows follow them as Furnace does. */
  static Song rearranged(Song song, List<Instrument> instruments, IntUnaryOperator numbers) {
    List<Subsong> subsongs = new ArrayList<>();
    for (Subsong subsong : song.subsongs()) {
      Subsong.Builder changed = subsong.toBuilder();
      for (int i = 0; i < subsong.channels().size(); i++) {
        for (Map.Entry<Integer, Pattern> entry : subsong.channels().get(i).patterns().entrySet()) {
          changed.pattern(
              i,
              entry.getKey(),
              entry
                  .getValue()
                  .mapRows(
                      row ->
                          row.instrument() == Row.NONE
                              ? row
                              : row.withInstrument(numbers.applyAsInt(row.instrument()))));
        }
      }
      subsongs.add(changed.build());
    }
    return song.toBuilder().instruments(instruments).subsongs(subsongs).build();
  }

  static Song insertInstrument(Song song, int index, Instrument instrument) {
    return rearranged(
        song, inserted(song.instruments(), index, instrument), old -> old < index ? old : old + 1);
  }

  /** Puts a chip in front of the others, with empty channels that play pattern 0. */
  static Song prependChip(Song song, ChipType type) {
    List<Channel> channels =
        new ArrayList<>(Collections.nCopies(type.channelCount(), Channel.EMPTY));
    channels.addAll(tune(song).channels());
    List<Ints> orders =
        tune(song).orders().stream()
            .map(
                order ->
                    Ints.of(
                        IntStream.concat(
                                IntStream.of(new int[type.channelCount()]),
                                IntStream.of(order.toArray()))
                            .toArray()))
            .toList();
    return song.toBuilder()
        .chips(inserted(song.chips(), 0, Chip.of(type)))
        .subsongs(List.of(tune(song).toBuilder().channels(channels).orders(orders).build()))
        .build();
  }

  static Subsong withCell(Subsong tune, int order, int channel, int pattern) {
    int[] cells = tune.orders().get(order).toArray();
    cells[channel] = pattern;
    return tune.toBuilder().orders(replaced(tune.orders(), order, Ints.of(cells))).build();
  }

  /** A subsong with these of its channels, in this order. */
  static Subsong withChannels(Subsong tune, List<Integer> channels) {
    List<Ints> orders =
        tune.orders().stream()
            .map(order -> Ints.of(channels.stream().mapToInt(order::get).toArray()))
            .toList();
    return tune.toBuilder().channels(pick(tune.channels(), channels)).orders(orders).build();
  }

  static Row transposed(Row row, int semitones) {
    return row.note().isPitch()
        ? row.withNote(Note.pitch(Math.min(Note.HIGHEST, row.note().value() + semitones)))
        : row;
  }

  /** The indices below {@code size}, with two of them swapped. */
  static List<Integer> swapped(int size, int one, int other) {
    return IntStream.range(0, size).mapToObj(i -> i == one ? other : i == other ? one : i).toList();
  }

  static <T> List<T> pick(List<T> list, List<Integer> indices) {
    return indices.stream().map(list::get).toList();
  }

  static <T> List<T> inserted(List<T> list, int index, T item) {
    List<T> changed = new ArrayList<>(list);
    changed.add(index, item);
    return changed;
  }

  static <T> List<T> replaced(List<T> list, int index, T item) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, item);
    return changed;
  }

  static String json(FurnaceFile file) {
    return new String(FurnaceJson.write(file), UTF_8);
  }

  static FurnaceFile parse(String json) {
    return FurnaceJson.read(json.getBytes(UTF_8));
  }
}
