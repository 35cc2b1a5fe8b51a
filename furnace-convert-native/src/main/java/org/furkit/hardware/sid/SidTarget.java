package org.furkit.hardware.sid;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.furkit.core.chip.Clocks;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.export.Target;
import org.furkit.hardware.program.Fitter;
import org.furkit.hardware.program.Recorder;
import org.furkit.hardware.program.Retuning;
import org.furkit.hardware.program.Take;
import org.furkit.hardware.program.Timer;

/** The SID format, or a {@code program} that plays one subsong when it is run. */
public record SidTarget(boolean program) implements Target {
  private static final int NTSC_CLOCK = (int) (Clocks.NTSC * 2 / 7);
  private static final int PAL_CLOCK = (int) (Clocks.PAL * 2 / 9);
  private static final int MAX_SIDS = 3;
  private static final int MAX_TRACKS = 256;

  @Override
  public String name() {
    return program ? "a C64 program" : "SID";
  }

  @Override
  public List<Set<ChipType>> sockets() {
    return Collections.nCopies(
        MAX_SIDS, Set.of(ChipType.C64_6581, ChipType.C64_8580, ChipType.C64_PCM));
  }

  @Override
  public int maxTracks() {
    return program ? 1 : MAX_TRACKS;
  }

  @Override
  public HardwareFile export(Export export) {
    Chip first = export.song().chips().get(export.chips().get(0));
    boolean pal = Retuning.isPal(first, NTSC_CLOCK, PAL_CLOCK);
    Timer timer = new Timer(pal ? PAL_CLOCK : NTSC_CLOCK, C64Linker.PACE);
    SidWiring wiring = new SidWiring(export.chips());
    List<Take> takes =
        Recorder.record(export, Retuning.retune(export, chip -> timer.clock()), wiring);
    takes.forEach(timer::write);
    Container container = program ? new Prg(export) : new Psid(export, pal);
    return Fitter.fit(export, takes, new C64Linker(wiring, timer, container));
  }
}
