package org.furkit.importer.deflemask;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.Zlib;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.furkit.importer.source.FileHead;
import org.furkit.importer.source.Source;

/** A DefleMask module: header, orders, instruments, wavetables, patterns and samples. */
public final class DmfReader {
  private static final String SIGNATURE = ".DelekDefleMask.";

  private DmfReader() {}

  public static boolean matches(byte[] content) {
    return FileHead.of(content).startsWith(SIGNATURE);
  }

  public static Song read(Source source) {
    DmfInput dmf = open(source);
    List<Chip> chips = dmf.system().chips();
    Metadata metadata = DmfHeader.readMetadata(dmf, dmf.system().title());
    DmfHeader header = DmfHeader.read(dmf);
    DmfPatterns patterns = new DmfPatterns(dmf, header);
    patterns.readOrders();
    List<Instrument> instruments = DmfInstruments.read(dmf);
    List<Wavetable> wavetables = dmf.has(DmfChange.WAVETABLES) ? readWavetables(dmf) : List.of();
    Subsong subsong = patterns.readSubsong();
    List<Sample> samples = DmfSamples.read(dmf);
    // DefleMask itself leaves a few spare bytes.
    if (dmf.in().remaining() > Integer.BYTES) {
      source.expectEnd(dmf.in());
    }
    return Song.builder(chips)
        .metadata(metadata)
        .compatibility(DmfPlayback.rules(dmf))
        .instruments(DmfInstruments.fitToChannels(dmf.system(), instruments, subsong))
        .wavetables(wavetables)
        .samples(samples)
        .subsongs(List.of(subsong))
        .build();
  }

  private static DmfInput open(Source source) {
    byte[] content = source.content();
    if (!matches(content)) {
      throw source.refusal("it lacks the signature");
    }
    byte[] plain = Zlib.isCompressed(content) ? Zlib.inflate(content, source.sizeLimit()) : content;
    BlockReader in = BlockReader.of(plain, source.description());
    in.skip(SIGNATURE.length());
    int version = in.u8();
    if (version > DmfChange.NEWEST) {
      throw new FurnaceException(
          "DefleMask format "
              + version
              + " is newer than the newest that furkit knows ("
              + DmfChange.NEWEST
              + ")");
    }
    DmfSystem system = DmfChange.SYSTEMS.isIn(version) ? DmfSystem.read(in) : DmfSystem.YMU759;
    return new DmfInput(source, in, version, system);
  }

  private static List<Wavetable> readWavetables(DmfInput dmf) {
    BlockReader in = dmf.in();
    int max = dmf.system().waveMax();
    boolean fourBit = dmf.system() == DmfSystem.NES_FDS && !dmf.has(DmfChange.SIX_BIT_FDS_WAVES);
    List<Wavetable> wavetables = new ArrayList<>();
    for (int left = in.u8(); left > 0; left--) {
      int[] steps = new int[in.inRange(in.s32(), 0, Wavetable.MAX_LENGTH, "a wavetable's length")];
      for (int i = 0; i < steps.length; i++) {
        int step = dmf.has(DmfChange.WIDE_VALUES) ? in.s32() : in.u8();
        steps[i] = dmf.source().fit(step, max, "a wavetable") * (fourBit ? 4 : 1);
      }
      wavetables.add(Wavetable.of(max, steps));
    }
    boolean placeholder = wavetables.size() == 1 && wavetables.get(0).values().isEmpty();
    return placeholder ? List.of() : wavetables;
  }
}
