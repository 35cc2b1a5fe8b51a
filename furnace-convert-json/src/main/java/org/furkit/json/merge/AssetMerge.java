package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.reference.References;
import org.furkit.core.reference.Renumbering;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.AssetKind;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.SilentSettings;
import org.furkit.json.align.Uses;
import org.furkit.json.form.InstrumentForm;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Member;
import org.jspecify.annotations.Nullable;

/** Merges the lists of assets, and renumbers the references to them. */
final class AssetMerge {
  private static final int LAST_BYTE = 0xFF;

  private final Versions<Song> songs;
  private final Versions<Alignment> alignments;
  private final Versions<Uses> uses;
  private final Versions<References> references;
  private final int formatVersion;
  private final MergeLog log;
  private final Map<AssetKind<?>, Lineup> lineups = new HashMap<>();
  private final Set<Reference> stuck = new LinkedHashSet<>();

  private final List<Edit> edits = new ArrayList<>();

  /** A side changed how an asset sounds, which has {@code own} and {@code merged} as numbers. */
  private record Edit(Revision side, AssetKind<?> kind, int own, int merged) {}

  private record Reference(Revision side, AssetKind<?> kind, int number) {}

  AssetMerge(
      Versions<Song> songs, Versions<Alignment> alignments, int formatVersion, MergeLog log) {
    this.songs = songs;
    this.alignments = alignments;
    this.uses = songs.map(Uses::new);
    this.references = Versions.of(revision -> new References(new MergedNumbers(revision)));
    this.formatVersion = formatVersion;
    this.log = log;
  }

  /** Merges one list. Those that its items refer to must have been merged already. */
  <T> List<T> merge(AssetKind<T> kind) {
    ListItems<T> items =
        new ListItems<>(
            Versions.of(revision -> kind.renumbered(songs.get(revision), references.get(revision))),
            kind.shape()::same,
            (side, index) -> kind.place(songs.get(side), index));
    Lineup lineup =
        Lineup.withoutGuesses(
            Versions.of(revision -> matching(revision, kind)),
            new UsedItems(kind, items),
            kind.capacity(formatVersion),
            log);
    lineups.put(kind, lineup);
    List<T> merged = new ArrayList<>();
    for (Slot slot : lineup.slots()) {
      int own = slot.in(slot.owner());
      Place ownPlace = items.place(slot.owner(), own);
      if (slot.base() == NONE && own != merged.size()) {
        log.note(
            ownPlace,
            "added by "
                + slot.owner().word()
                + ", is now "
                + kind.noun()
                + " "
                + kind.number(merged.size()));
      }
      Place place = kind.place(merged.size(), items.in(slot).ours());
      if (items.in(slot).ours() instanceof Instrument && macrosClash(slot)) {
        log.conflict(place, MacroScales.CAUSE);
      }
      for (Revision side : Revision.SIDES) {
        if (!soundSame(kind.shape(), items.in(slot).base(), items.in(slot).get(side))) {
          edits.add(new Edit(side, kind, slot.in(side), merged.size()));
        }
      }
      merged.add(mergeItem(place, kind, slot, items.in(slot)));
    }
    return merged;
  }

  /** The fields of two items that may have nothing to do with each other are not mixed. */
  private <T> T mergeItem(Place place, AssetKind<T> kind, Slot slot, Versions<T> versions) {
    if (versions.leader(kind.shape()::same) == null
        && Revision.SIDES.stream().anyMatch(side -> matching(side, kind).isDoubtful(slot.base()))) {
      return versions.get(log.conflict(place, versions.map(kind::summary)));
    }
    return new ValueMerge(log).merge(place, kind.shape(), versions);
  }

  private static <T> boolean soundSame(Composite<T> shape, T one, T other) {
    if (shape.same(one, other)) {
      return true;
    }
    Map<Object, Member<?>> others = Member.byKey(shape.members(other));
    return shape.members(one).stream()
        .filter(member -> !member.key().equals("name") && !SilentSettings.isSilent(other, member))
        .allMatch(
            member -> others.containsKey(member.key()) && member.sameAs(others.get(member.key())));
  }

  /** Reports each edited asset that its own side plays, and the merged song does not. */
  void reportUnheardEdits(Song merged) {
    if (edits.isEmpty()) {
      return;
    }
    HeardAssets after = new HeardAssets(merged, new Uses(merged));
    Versions<HeardAssets> own =
        Versions.of(each -> new HeardAssets(songs.get(each), uses.get(each)));
    for (Edit edit : edits) {
      if (own.get(edit.side).contains(edit.kind, edit.own)
          && !after.contains(edit.kind, edit.merged)) {
        log.unheard(edit.kind.place(merged, edit.merged), edit.side);
      }
    }
  }

  Lineup lineup(AssetKind<?> kind) {
    return Objects.requireNonNull(lineups.get(kind));
  }

  /** A revision's subsongs with the merged numbers of the assets. */
  List<Subsong> renumberedSubsongs(Revision revision) {
    Song song = songs.get(revision);
    return song.subsongs().stream()
        .map(each -> references.get(revision).subsong(song, each))
        .toList();
  }

  /** Reports the new references that will not mean in the merged song what they did. */
  void reportUnsafeReferences() {
    for (Reference each : stuck) {
      if (each.side != Revision.BASE
          && each.number < each.kind.of(songs.get(each.side)).size()
          && isNewlyUsed(each.side, each.kind, each.number)) {
        log.conflict(
            each.kind.place(songs.get(each.side), each.number),
            "its number changes, but "
                + each.side.word()
                + " uses it in a way that cannot follow, such as by default, a sample bank or an LFO");
      }
    }
    for (Revision side : Revision.SIDES) {
      if (songs.get(side).grooves().isEmpty()
          && !lineup(AssetKind.GROOVES).slots().isEmpty()
          && IntStream.rangeClosed(0, LAST_BYTE)
              .anyMatch(
                  speed ->
                      uses.get(side).hasNewRows(AssetKind.GROOVES, speed, uses.base(), speed))) {
        log.conflict(
            Place.SONG.detail("grooves", "grooves"),
            side.word()
                + " sets a speed with effect 09xx, which the grooves of "
                + side.other().word()
                + " turn into a choice of groove");
      }
    }
  }

  private boolean macrosClash(Slot slot) {
    return MacroScales.clash(
        songs.map(Song::formatVersion),
        Versions.of(
            revision ->
                slot.isIn(revision)
                    ? songs.get(revision).instruments().get(slot.in(revision))
                    : Instrument.DEFAULT));
  }

  private Matching matching(Revision revision, AssetKind<?> kind) {
    return alignments.get(revision).assets(kind);
  }

  /** Whether a side refers to its asset from a row or an instrument that the base does not. */
  private boolean isNewlyUsed(Revision side, AssetKind<?> kind, int index) {
    int base = matching(side, kind).oldIndex(index);
    if (uses.get(side).hasNewRows(kind, index, uses.base(), base)) {
      return true;
    }
    for (int user : uses.get(side).instruments(kind, index)) {
      int baseUser = matching(side, AssetKind.INSTRUMENTS).oldIndex(user);
      if (!uses.base().instruments(kind, base).contains(baseUser)
          || isRescued(side, baseUser, user)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a side still needs an instrument that the other removed. */
  private boolean isRescued(Revision side, int base, int index) {
    return matching(side.other(), AssetKind.INSTRUMENTS).newIndex(base) == NONE
        && (isNewlyUsed(side, AssetKind.INSTRUMENTS, index)
            || !InstrumentForm.INSTRUMENT.same(
                songs.base().instruments().get(base), songs.get(side).instruments().get(index)));
  }

  /** Assets, which a side also needs if it has found new uses for them. */
  private final class UsedItems implements Lineup.Items {
    private final AssetKind<?> kind;
    private final Lineup.Items items;

    UsedItems(AssetKind<?> kind, Lineup.Items items) {
      this.kind = kind;
      this.items = items;
    }

    @Override
    public @Nullable String need(Revision side, int baseIndex, int index) {
      return isNewlyUsed(side, kind, index)
          ? "uses it in new places"
          : items.need(side, baseIndex, index);
    }

    @Override
    public boolean areTwins(int ours, int theirs) {
      return items.areTwins(ours, theirs);
    }

    @Override
    public Place place(Revision side, int index) {
      return items.place(side, index);
    }
  }

  /** Takes one revision's numbers to those of the merged song. */
  private final class MergedNumbers implements Renumbering {
    private final Revision revision;

    MergedNumbers(Revision revision) {
      this.revision = revision;
    }

    @Override
    public int follow(AssetType type, int number) {
      AssetKind<?> kind = AssetKind.of(type);
      int merged = lineup(kind).number(revision, number);
      if (merged != NONE) {
        return merged;
      }
      if (number >= matching(revision, kind).newSize()) {
        return stray(kind, number);
      }
      // What was removed gets a number that names nothing, and the same one in every revision.
      int unused =
          lineup(kind).slots().size() + Math.max(0, matching(revision, kind).oldIndex(number));
      return Math.min(unused, Math.max(LAST_BYTE, lineup(kind).slots().size()));
    }

    /** A number past the end moves with the end, in every revision, if it did so on one side. */
    private int stray(AssetKind<?> kind, int number) {
      int baseSize = matching(revision, kind).oldSize();
      int inBase = number - alignments.get(revision).strayShift(kind);
      boolean moves =
          alignments.ours().strayShift(kind) != 0 || alignments.theirs().strayShift(kind) != 0;
      return moves && inBase >= baseSize ? inBase - baseSize + lineup(kind).slots().size() : number;
    }

    @Override
    public void stuck(AssetType type, int number) {
      stuck.add(new Reference(revision, AssetKind.of(type), number));
    }
  }
}
