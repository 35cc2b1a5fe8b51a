package org.furkit.core.reference;

import java.util.BitSet;
import java.util.List;
import org.furkit.core.chip.ChannelDescription;
import org.furkit.core.chip.ChannelKind;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** Tells which of a song's instruments play samples. For some that depends on the channel. */
public final class Samplers {
  private Samplers() {}

  /** The numbers of a song's instruments that play samples, or were given one to play. */
  public static BitSet of(Song song) {
    BitSet samplers = new BitSet();
    BitSet used = usedOnSampleChannels(song);
    List<Instrument> instruments = song.instruments();
    for (int i = 0; i < instruments.size(); i++) {
      Instrument instrument = instruments.get(i);
      samplers.set(
          i,
          InstrumentAssets.playsSamplesAnywhere(instrument)
              || (InstrumentAssets.dependsOnChannel(instrument.type())
                  && (instrument.sample().sample() != 0 || used.get(i))));
    }
    return samplers;
  }

  /** Whether an instrument plays its sample on a channel of a song. */
  static boolean playsOn(Song song, int channel, Instrument instrument) {
    return InstrumentAssets.playsSamplesAnywhere(instrument)
        || (InstrumentAssets.dependsOnChannel(instrument.type()) && isSampleChannel(song, channel));
  }

  /** Whether a channel makes a sampler of an instrument that is none on the chip's others. */
  private static boolean isSampleChannel(Song song, int channel) {
    ChannelDescription description = ChipDescription.channelOf(song, channel);
    InstrumentType own = description.instrumentTypes().get(0);
    return description.kind() == ChannelKind.SAMPLE
        && InstrumentAssets.dependsOnChannel(own)
        && !(own == InstrumentType.NES && song.compatibility().has(CompatFlag.OLD_DPCM));
  }

  private static BitSet usedOnSampleChannels(Song song) {
    BitSet used = new BitSet();
    for (int channel = 0; channel < song.channelCount(); channel++) {
      if (isSampleChannel(song, channel)) {
        for (Subsong subsong : song.subsongs()) {
          subsong.channels().get(channel).patterns().values().forEach(each -> mark(each, used));
        }
      }
    }
    return used;
  }

  private static void mark(Pattern pattern, BitSet used) {
    for (Row row : pattern.rows().values()) {
      if (row.instrument() != Row.NONE) {
        used.set(row.instrument());
      }
    }
  }
}
