package org.furkit.hardware.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Packer;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.pack.Track;

/** Packs takes until they fit a machine's memory and time, or says why they cannot. */
public final class Fitter {
  /** On real songs, deeper calls save only a few percent more. */
  private static final int USUAL_DEPTH = 8;

  private static final int DEEPEST = 16;
  private static final double TEMPO_TOLERANCE = 0.005;
  private static final int PARTS_NAMED = 3;

  private record Attempt(List<Track> tracks, int depth, Packed packed, Linker.Program program) {
    boolean fits() {
      return program.freeBytes() >= 0;
    }
  }

  private final Export export;
  private final List<Take> takes;
  private final Linker linker;
  private final List<Lane> lanes;
  private final List<Region> regions;

  private Fitter(Export export, List<Take> takes, Linker linker) {
    this.export = export;
    this.takes = takes;
    this.linker = linker;
    lanes =
        linker.lanes().stream()
            .filter(lane -> takes.stream().anyMatch(take -> take.recording().uses(lane)))
            .toList();
    regions =
        linker.regions(
            new Packed(
                List.of(),
                Collections.nCopies(takes.size(), new Packed.Place(0, 0)),
                lanes.stream().map(lane -> new Packed.Stream(lane, 0, 0)).toList(),
                0));
  }

  /**
   * Returns the file.
   *
   * @throws FurnaceException if the song needs too much memory, or the player cannot keep its tempo
   */
  public static HardwareFile fit(Export export, List<Take> takes, Linker linker) {
    Fitter fitter = new Fitter(export, takes, linker);
    return fitter.fitTime(fitter.fitMemory());
  }

  private Attempt fitMemory() {
    List<Track> whole = takes.stream().map(Take::track).toList();
    Attempt attempt = packToFit(whole);
    if (!attempt.fits() && takes.stream().anyMatch(Take::loops)) {
      attempt = packToFit(takes.stream().map(Take::shortTrack).toList());
      if (attempt.fits()) {
        export.warn(
            "to save memory, the repeat soon rejoins the first pass; an effect that runs through"
                + " the whole loop may jump there");
      }
    }
    if (!attempt.fits()) {
      throw tooLarge(attempt);
    }
    return attempt;
  }

  private Attempt packToFit(List<Track> tracks) {
    Attempt usual = pack(tracks, USUAL_DEPTH);
    return usual.fits() ? usual : pack(tracks, DEEPEST);
  }

  /** Jumps and calls take time, so a late player may be helped by staggered or shallower ones. */
  private HardwareFile fitTime(Attempt first) {
    Attempt best = first;
    Load load = measure(best);
    List<Track> staggered = first.tracks().stream().map(Track::stagger).toList();
    for (int depth = first.depth(); depth > 0 && load.lateTicks() > 0; depth /= 2) {
      Attempt shallower = pack(staggered, depth);
      if (!shallower.fits()) {
        break;
      }
      Load lighter = measure(shallower);
      if (lighter.delay() < load.delay()) {
        best = shallower;
        load = lighter;
      }
    }
    checkTempo(load);
    return new HardwareFile(
        best.program().file(),
        parts(best),
        OptionalInt.of(best.program().freeBytes()),
        Optional.of(load.peak()));
  }

  private Attempt pack(List<Track> tracks, int depth) {
    Packed packed = Packer.pack(lanes, tracks, regions, depth);
    return new Attempt(tracks, depth, packed, linker.link(packed));
  }

  private Load measure(Attempt attempt) {
    return Load.measure(linker, attempt.program(), takes, attempt.tracks());
  }

  private void checkTempo(Load load) {
    HardwareFile.Peak peak = load.peak();
    String busiest =
        "tick "
            + peak.tick()
            + " of subsong "
            + peak.subsong()
            + " needs "
            + peak.cycles()
            + " cycles and has "
            + peak.budget();
    if (load.delay() > TEMPO_TOLERANCE) {
      throw new FurnaceException(
          "the processor is too slow for it: " + busiest + "; lower the tick rate");
    }
    if (load.lateTicks() > 0) {
      export.warn(
          "the player is late after " + Words.count(load.lateTicks(), "tick") + ": " + busiest);
    }
  }

  private static List<Part> parts(Attempt attempt) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    for (Packed.Stream stream : attempt.packed().lanes()) {
      sizes.merge(stream.lane().name(), stream.size(), Integer::sum);
    }
    List<Part> parts = new ArrayList<>(attempt.program().parts());
    sizes.forEach((name, size) -> parts.add(new Part(name, size)));
    return Part.largestFirst(parts);
  }

  private FurnaceException tooLarge(Attempt attempt) {
    List<Part> parts = parts(attempt);
    int needed = parts.stream().mapToInt(Part::size).sum();
    return new FurnaceException(
        "it does not fit: it needs "
            + needed
            + " bytes, and "
            + (needed + attempt.program().freeBytes())
            + " are free. The largest parts are "
            + parts.stream()
                .limit(PARTS_NAMED)
                .map(part -> part.name() + " (" + part.size() + ")")
                .collect(Collectors.joining(", "))
            + (takes.size() > 1 ? ". Export one subsong at a time" : ""));
  }
}
