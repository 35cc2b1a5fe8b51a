package org.furkit.hardware.spc;

import java.util.List;
import java.util.Set;
import org.furkit.core.chip.ComputerPcmChips;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.export.Target;
import org.furkit.hardware.program.Fitter;
import org.furkit.hardware.program.Recorder;
import org.furkit.hardware.program.Take;

/** The SPC format, which holds one subsong for one SNES. */
public final class SpcTarget implements Target {
  @Override
  public String name() {
    return "SPC";
  }

  @Override
  public List<Set<ChipType>> sockets() {
    return List.of(Set.of(ChipType.SNES));
  }

  @Override
  public HardwareFile export(Export export) {
    int chip = export.chips().get(0);
    Flags flags = export.song().chips().get(chip).flags();
    if (ComputerPcmChips.SNES_NO_INTERPOLATION.get(flags)) {
      export.warn(export.chipLabel(chip) + " sounds duller, since a real one always interpolates");
    }
    Survey survey = new Survey();
    Recorder.record(export, export.song(), survey);
    SoundBank bank = new SoundBank(survey);
    SpcWiring wiring = new SpcWiring(survey, bank);
    Take take = Recorder.record(export, export.song(), wiring).get(0);
    Tempo tempo = Tempo.of(take);
    tempo.write(take);
    SnesPlayer player =
        new SnesPlayer(survey, bank, tempo, ComputerPcmChips.SNES_ANTI_CLICK.get(flags));
    SpcFile file = new SpcFile(export, take);
    return Fitter.fit(export, List.of(take), new SpcLinker(wiring, player, file));
  }
}
