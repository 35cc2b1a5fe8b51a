package org.furkit.hardware.nsf;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.furkit.core.chip.Clocks;
import org.furkit.core.chip.PsgChips;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.export.Target;
import org.furkit.hardware.program.Fitter;
import org.furkit.hardware.program.FramePace;
import org.furkit.hardware.program.Recorder;
import org.furkit.hardware.program.Retuning;
import org.furkit.hardware.program.Take;

/** The NSF format. */
public final class NsfTarget implements Target {
  private static final int NTSC_CLOCK = (int) (Clocks.NTSC / 2);
  private static final int PAL_CLOCK = (int) (Clocks.PAL * 3 / 8);

  /** The VRC7 has a crystal of its own. */
  private static final int VRC7_CLOCK = (int) Clocks.NTSC;

  private static final int SUNSOFT_5B = 2;
  private static final int MAX_TRACKS = 255;
  private static final int MAX_MICROSECONDS = 0xFFFF;

  @Override
  public String name() {
    return "NSF";
  }

  @Override
  public List<Set<ChipType>> sockets() {
    return Arrays.stream(NsfChip.values()).map(chip -> Set.of(chip.type())).toList();
  }

  @Override
  public boolean accepts(Chip chip) {
    return chip.type() != ChipType.AY8910 || PsgChips.AY_MODEL.get(chip.flags()) == SUNSOFT_5B;
  }

  @Override
  public int maxTracks() {
    return MAX_TRACKS;
  }

  @Override
  public HardwareFile export(Export export) {
    boolean pal = isPal(export);
    int clock = pal ? PAL_CLOCK : NTSC_CLOCK;
    Song song = Retuning.retune(export, chip -> chip.type() == ChipType.VRC7 ? VRC7_CLOCK : clock);
    NsfWiring wiring = new NsfWiring(export);
    List<Take> takes = Recorder.record(export, song, wiring);
    int microseconds = microseconds(FramePace.fastest(takes));
    FramePace.write(takes, NsfLinker.PACE, 1e6 / microseconds);
    NsfHeader header = new NsfHeader(song, takes, wiring.chips(), pal, microseconds);
    return Fitter.fit(export, takes, new NsfLinker(wiring, header, clock));
  }

  /** The first chip that runs from the console's clock decides. */
  private static boolean isPal(Export export) {
    return export.chips().stream()
        .map(export.song().chips()::get)
        .filter(chip -> chip.type() != ChipType.VRC7)
        .limit(1)
        .anyMatch(chip -> Retuning.isPal(chip, NTSC_CLOCK, PAL_CLOCK));
  }

  /** Returns the length of the fastest tick, or of an equal part of it that the header can hold. */
  private static int microseconds(double rate) {
    double tick = 1e6 / rate;
    return Math.max(1, (int) (tick / Math.ceil(tick / MAX_MICROSECONDS)));
  }
}
