package org.furkit.core.reference;

import java.util.Map;
import java.util.function.IntConsumer;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/**
 * Finds the samples that are played the old way, without a sample instrument: effect EBxx picks a
 * bank of twelve, and the note picks one of them.
 */
final class BankedSamples {
  private static final int BANK_SIZE = 12;

  private final Song song;
  private final int channel;
  private final ChipDescription chip;
  private boolean sampleMode;
  private boolean instrumentHasSample;
  private int bank;

  private BankedSamples(Song song, int channel) {
    this.song = song;
    this.channel = channel;
    this.chip = ChipDescription.of(song.chips().get(song.chipOfChannel(channel)).type());
    this.sampleMode = ChipDescription.channelOf(song, channel).banked();
  }

  /** Goes through the orders, and reports each such note after telling {@code rows} its place. */
  static void find(Song song, Subsong subsong, Renumbering rows, IntConsumer samples) {
    for (int channel = 0; channel < subsong.channels().size(); channel++) {
      BankedSamples state = new BankedSamples(song, channel);
      for (int order = 0; order < subsong.orders().size(); order++) {
        for (Map.Entry<Integer, Row> row : subsong.patternAt(order, channel).rows().entrySet()) {
          int sample = state.play(row.getValue());
          if (sample >= 0 && sample < song.samples().size()) {
            rows.enterRow(channel, subsong.orders().get(order).get(channel), row.getKey());
            samples.accept(sample);
          }
        }
      }
    }
  }

  /** The sample of a bank that the row plays, or -1. */
  private int play(Row row) {
    if (row.instrument() != Row.NONE) {
      instrumentHasSample =
          row.instrument() < song.instruments().size()
              && Samplers.playsOn(song, channel, song.instruments().get(row.instrument()));
    }
    for (Effect effect : row.effects()) {
      switch (chip.operand(effect.code())) {
        case SAMPLE_BANK -> bank = effect.valueOrZero();
        case SAMPLE_MODE -> sampleMode = effect.valueOrZero() > 0;
        default -> {}
      }
    }
    boolean banked = sampleMode && !instrumentHasSample && row.note().isPitch();
    return banked ? BANK_SIZE * bank + Math.floorMod(row.note().value(), BANK_SIZE) : -1;
  }
}
