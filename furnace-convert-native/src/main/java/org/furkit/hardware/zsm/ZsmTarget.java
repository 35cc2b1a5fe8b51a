package org.furkit.hardware.zsm;

import java.util.List;
import java.util.Set;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.export.Target;

/** The Commander X16, with its one VERA and one YM2151. */
public final class ZsmTarget implements Target {
  @Override
  public String name() {
    return "ZSM";
  }

  @Override
  public List<Set<ChipType>> sockets() {
    return List.of(Set.of(ChipType.VERA), Set.of(ChipType.YM2151));
  }

  @Override
  public HardwareFile export(Export export) {
    export.chips().forEach(chip -> checkClock(export, chip));
    Recorder recorder = new Recorder(export);
    Optimiser.optimise(recorder.log);
    return ZsmWriter.write(
        recorder.log, recorder.samples, recorder.fm.used(), export.options().rate());
  }

  /** The X16's clocks are the chips' default ones. */
  private static void checkClock(Export export, int index) {
    Chip chip = export.song().chips().get(index);
    int own = ChipDescription.of(chip.type()).clock(chip.flags());
    int machines = ChipDescription.of(chip.type()).clock(Flags.EMPTY);
    if (own != machines) {
      export.warn(
          export.chipLabel(index)
              + " plays out of tune: its clock is "
              + own
              + " Hz, and the X16's is "
              + machines
              + " Hz");
    }
  }
}
