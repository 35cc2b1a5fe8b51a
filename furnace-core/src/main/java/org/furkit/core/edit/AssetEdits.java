package org.furkit.core.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.furkit.core.FurnaceException;
import org.furkit.core.chip.CommonEffects;
import org.furkit.core.common.Words;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.Ints;
import org.furkit.core.model.PlacedRow;
import org.furkit.core.model.Song;
import org.furkit.core.reference.References;
import org.furkit.core.reference.Renumbering;

/** Rearranges a song's assets of one type, and has the references and folders follow. */
public final class AssetEdits {
  private static final int SET_SPEED = 0x0F;
  private static final int GONE = -1;

  private AssetEdits() {}

  /** The numbers of the assets that nothing refers to. */
  public static List<Integer> unused(Song song, AssetType type) {
    int count = type.count(song);
    BitSet used = new BitSet();
    Renumbering collector =
        (found, number) -> {
          if (found == type && number < count) {
            used.set(number);
          }
          return number;
        };
    rewrite(song, collector);
    if (type == AssetType.GROOVE && used.isEmpty() && needsAGroove(song)) {
      used.set(0);
    }
    return IntStream.range(0, count).filter(number -> !used.get(number)).boxed().toList();
  }

  /** In a song without grooves, 09xx sets the first speed, and 0Fxx the second of two. */
  private static boolean needsAGroove(Song song) {
    Set<Integer> codes = new HashSet<>();
    for (PlacedRow at : PatternEdits.rows(song)) {
      at.row().effects().forEach(effect -> codes.add(effect.code()));
    }
    boolean twoSpeeds =
        song.subsongs().stream().anyMatch(each -> each.timing().speeds().speeds().size() == 2);
    return codes.contains(CommonEffects.SELECT_GROOVE) || (twoSpeeds && codes.contains(SET_SPEED));
  }

  /** The song without the unused assets, but for those whose going would leave a number stuck. */
  public static Song withoutUnused(Song song, AssetType type) {
    List<Integer> unused = unused(song, type);
    BitSet pinned = new BitSet();
    rewrite(
        song,
        new Renumbering() {
          @Override
          public int follow(AssetType found, int number) {
            // Tries the closing up: each number falls by the unused ones below it.
            int at = Collections.binarySearch(unused, number);
            boolean moves = found == type && number < type.count(song);
            return moves ? number - (at < 0 ? -at - 1 : at) : number;
          }

          @Override
          public void stuck(AssetType found, int number) {
            pinned.set(0, Math.min(number, type.count(song)));
          }
        });
    return without(song, type, unused.stream().filter(number -> !pinned.get(number)).toList());
  }

  /** The song without some assets, which must be unused. */
  public static Song without(Song song, AssetType type, List<Integer> numbers) {
    List<Integer> order = numbersOf(song, type);
    order.removeAll(new HashSet<>(numbers));
    return arrange(song, type, order);
  }

  /** The song with one asset in another place. */
  public static Song move(Song song, AssetType type, int from, int to) {
    List<Integer> order = numbersOf(song, type);
    order.add(to, order.remove(from));
    return arrange(song, type, order);
  }

  /** The song with the references to one asset naming another. */
  public static Song redirect(Song song, AssetType type, int from, int to) {
    return renumber(song, type, number -> number == from ? to : number).build();
  }

  private static List<Integer> numbersOf(Song song, AssetType type) {
    return new ArrayList<>(IntStream.range(0, type.count(song)).boxed().toList());
  }

  /** Puts the assets in the order of a list of their old numbers. */
  private static Song arrange(Song song, AssetType type, List<Integer> order) {
    int[] places = new int[type.count(song)];
    Arrays.fill(places, GONE);
    for (int place = 0; place < order.size(); place++) {
      places[order.get(place)] = place;
    }
    // A number past the end names nothing, before and after.
    Song followed =
        renumber(song, type, number -> number < places.length ? places[number] : number).build();
    Song.Builder arranged = followed.toBuilder().folders(follow(song.folders(), type, places));
    switch (type) {
      case GROOVE -> arranged.grooves(pick(followed.grooves(), order));
      case INSTRUMENT -> arranged.instruments(pick(followed.instruments(), order));
      case WAVETABLE -> arranged.wavetables(pick(followed.wavetables(), order));
      case SAMPLE -> arranged.samples(pick(followed.samples(), order));
    }
    return arranged.build();
  }

  private static <T> List<T> pick(List<T> assets, List<Integer> order) {
    return order.stream().map(assets::get).toList();
  }

  private static Folders follow(Folders all, AssetType type, int[] places) {
    return new Folders(
        type == AssetType.INSTRUMENT ? follow(all.instruments(), places) : all.instruments(),
        type == AssetType.WAVETABLE ? follow(all.wavetables(), places) : all.wavetables(),
        type == AssetType.SAMPLE ? follow(all.samples(), places) : all.samples());
  }

  private static List<Folder> follow(List<Folder> folders, int[] places) {
    List<Folder> followed = new ArrayList<>();
    for (Folder folder : folders) {
      IntStream entries = Arrays.stream(folder.entries().toArray()).map(entry -> places[entry]);
      followed.add(new Folder(folder.name(), Ints.of(entries.filter(at -> at != GONE).toArray())));
    }
    return followed;
  }

  /** Rewrites the references of one type, and refuses if one of them cannot follow. */
  private static Song.Builder renumber(Song song, AssetType wanted, IntUnaryOperator newNumber) {
    return rewrite(
        song,
        new Renumbering() {
          @Override
          public int follow(AssetType type, int number) {
            return type == wanted ? newNumber.applyAsInt(number) : number;
          }

          @Override
          public void stuck(AssetType type, int number) {
            throw new FurnaceException(
                Words.of(type)
                    + " "
                    + number
                    + " cannot become number "
                    + newNumber.applyAsInt(number)
                    + ": "
                    + whyStuck(type));
          }
        });
  }

  private static String whyStuck(AssetType type) {
    return type == AssetType.SAMPLE
        ? "a note picks it from an old sample bank, or an effect names it and cannot go past 255"
        : "it is played for its place in the list, by a channel that has not chosen one or by a"
            + " macro that sweeps over several, or an effect names it and cannot go past 255";
  }

  private static Song.Builder rewrite(Song song, Renumbering renumbering) {
    References references = new References(renumbering);
    return song.toBuilder()
        .instruments(references.instruments(song))
        .subsongs(song.subsongs().stream().map(each -> references.subsong(song, each)).toList());
  }
}
