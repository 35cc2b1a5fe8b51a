package org.furkit.json.align;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Song;
import org.furkit.core.reference.References;
import org.furkit.core.reference.Renumbering;
import org.furkit.json.form.SubsongForm;

/** Matches the subsongs, assets, chips and channels of two revisions of a song. */
public final class Alignment implements Renumbering {
  private final Song before;
  private final Song after;
  private final Matching subsongs;
  private final Map<AssetKind<?>, Matching> assets = new HashMap<>();
  private final Map<AssetKind<?>, Integer> strayShifts = new HashMap<>();
  private final Map<Integer, SubsongPair> pairs = new TreeMap<>();
  private final ChipAlignment chips;
  private final Map<Integer, Matching> channels = new HashMap<>();

  /** Matches {@code before} with {@code after}. */
  public Alignment(Song before, Song after) {
    this.before = before;
    this.after = after;
    subsongs =
        before.subsongs().size() == 1 && after.subsongs().size() == 1
            ? Matching.byPosition(1, 1)
            : Resemblance.match(
                SubsongForm.SUBSONG, before.subsongs(), after.subsongs(), new ReferenceCounts());
    Matching instruments = match(AssetKind.INSTRUMENTS, usesInRows());
    match(AssetKind.SAMPLES, usesInInstruments(AssetKind.SAMPLES, instruments));
    match(AssetKind.WAVETABLES, usesInInstruments(AssetKind.WAVETABLES, instruments));
    match(AssetKind.GROOVES, new ReferenceCounts());
    for (int index : subsongs.survivors()) {
      pairs.put(
          index,
          new SubsongPair(
              new References(this).subsong(before, before.subsongs().get(index)),
              after.subsongs().get(subsongs.newIndex(index))));
    }
    chips = ChipAlignment.of(before, after, pairs.values());
    pairs.forEach(
        (index, pair) ->
            channels.put(index, new ChannelAlignment(before, after, pair, chips).match()));
  }

  /** Pairs the chips. */
  public ChipAlignment chips() {
    return chips;
  }

  /** Pairs the subsongs. */
  public Matching subsongs() {
    return subsongs;
  }

  /** Pairs the channels of an old subsong that survives. Each subsong can swap its own. */
  public Matching channels(int subsong) {
    return Objects.requireNonNull(channels.get(subsong));
  }

  /** How the rows of an old subsong that survives were stretched. */
  public Stretch stretch(int subsong) {
    return pair(subsong).stretch();
  }

  /** Matches the orders and patterns of an old subsong that survives. */
  public SubsongAlignment music(int subsong) {
    return new SubsongAlignment(pair(subsong).before(), pair(subsong).after(), channels(subsong));
  }

  /** Pairs the assets of one kind. */
  public Matching assets(AssetKind<?> kind) {
    return Objects.requireNonNull(assets.get(kind));
  }

  /**
   * How far the stray references moved, which are those past the end of their list. Removing an
   * instrument in Furnace lowers every higher number in the patterns, even one that names nothing.
   */
  public int strayShift(AssetKind<?> kind) {
    return strayShifts.getOrDefault(kind, 0);
  }

  @Override
  public int follow(AssetType type, int number) {
    AssetKind<?> kind = AssetKind.of(type);
    return number < assets(kind).oldSize()
        ? assets(kind).follow(number)
        : number + strayShift(kind);
  }

  private SubsongPair pair(int subsong) {
    return Objects.requireNonNull(pairs.get(subsong));
  }

  private <T> Matching match(AssetKind<T> kind, ReferenceCounts uses) {
    Matching matching = Resemblance.match(kind.shape(), kind.of(before), kind.of(after), uses);
    assets.put(kind, matching);
    int growth = matching.newSize() - matching.oldSize();
    if (uses.favourShift(matching.oldSize(), growth)) {
      strayShifts.put(kind, growth);
    }
    return matching;
  }

  private ReferenceCounts usesInRows() {
    ReferenceCounts uses = new ReferenceCounts();
    for (int index : subsongs.survivors()) {
      uses.addInstruments(
          before.subsongs().get(index), after.subsongs().get(subsongs.newIndex(index)));
    }
    return uses;
  }

  private ReferenceCounts usesInInstruments(AssetKind<?> kind, Matching instruments) {
    ReferenceCounts uses = new ReferenceCounts();
    List<List<Integer>> oldUses = Uses.byInstrument(before, kind.type());
    List<List<Integer>> newUses = Uses.byInstrument(after, kind.type());
    for (int index : instruments.survivors()) {
      List<Integer> old = oldUses.get(index);
      List<Integer> now = newUses.get(instruments.newIndex(index));
      for (int i = 0; old.size() == now.size() && i < old.size(); i++) {
        uses.add(old.get(i), now.get(i));
      }
    }
    return uses;
  }
}
