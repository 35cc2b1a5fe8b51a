package org.furkit.core.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Chip;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** A module while it is being read: what its header holds, and where the other blocks are. */
public final class ModuleDraft {
  /** A pattern takes about as much memory as this many rows, before it has any. */
  private static final int CELLS_FOR_PATTERN = 4;

  /** The format that the file was saved in. */
  public final int version;

  /** Where conversions and warnings go. */
  public final ReadLog log;

  /** The chips so far. */
  public final List<Chip> chips = new ArrayList<>();

  /** The slots between them that hold no chip. */
  public final EmptySlots emptySlots = new EmptySlots();

  /** The subsongs so far. */
  public final List<SubsongDraft> subsongs = new ArrayList<>();

  /** The grooves so far. */
  public final List<Groove> grooves = new ArrayList<>();

  /** The compatibility flags so far. */
  public final CompatibilityFields compatibility;

  Metadata metadata = Metadata.EMPTY;
  float tuning = 440;
  float masterVolume = 1;
  Patchbay patchbay = Patchbay.AUTOMATIC;

  private final Map<Element, Ints> pointers = new EnumMap<>(Element.class);

  private final int cellLimit;
  private long cells;

  /**
   * Starts on a file of this format.
   *
   * @param cellLimit the most filled rows and effects in all patterns together. Each takes far more
   *     memory than it does bytes of the file, so the file's size is no limit on them.
   */
  public ModuleDraft(int version, int cellLimit, ReadLog log) {
    this.cellLimit = cellLimit;
    this.version = version;
    this.log = log;
    compatibility = new CompatibilityFields(version, log);
  }

  /** Returns the pointers to one kind of block. */
  public Ints pointers(Element element) {
    return pointers.getOrDefault(element, Ints.EMPTY);
  }

  void readPointers(BlockReader in, Element element, long count) {
    in.count(count, Element.POINTER_SIZE, element.plural());
    if (element == Element.PATTERN) {
      countCells(count * CELLS_FOR_PATTERN);
    }
    int[] offsets =
        new int[in.inRange(count, 0, element.limit(version), "the number of " + element.plural())];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = in.s32();
    }
    if (pointers.put(element, Ints.of(offsets)) != null) {
      throw in.error("it lists the " + element.plural() + " twice; the file is damaged");
    }
  }

  void countCells(long count) {
    cells += count;
    if (cells > cellLimit) {
      throw new FurnaceException(
          "its patterns hold more than the limit of "
              + cellLimit
              + " rows and effects; if the file is genuine, raise the limit (--max-size)");
    }
  }

  /** Returns the number of channels of all chips together. */
  int channelCount() {
    int count = 0;
    for (Chip chip : chips) {
      count += chip.channelCount();
    }
    return count;
  }

  void requireChannels(BlockReader in) {
    in.inRange(chips.size(), 1, Song.MAX_CHIPS, "the number of chips");
    in.inRange(channelCount(), 1, Song.MAX_CHANNELS, "the number of channels of all chips");
  }

  /** Returns the metadata so far. */
  public Metadata metadata() {
    return metadata;
  }

  /** Replaces the metadata. */
  public void metadata(Metadata value) {
    metadata = value;
  }

  /** Replaces the master volume. */
  public void masterVolume(float value) {
    masterVolume = value;
  }

  /** Returns a builder with everything but the assets and their folders. */
  public Song.Builder toBuilder() {
    List<Subsong> music = new ArrayList<>();
    for (SubsongDraft subsong : subsongs) {
      music.add(subsong.build());
    }
    int format = Math.max(version, FormatVersion.RELEASE);
    return Song.builder(chips)
        .formatVersion(format)
        .metadata(metadata)
        .tuning(tuning)
        .masterVolume(masterVolume)
        .patchbay(PatchbayFields.withoutAutomatic(patchbay, chips, format))
        .compatibility(compatibility.toCompatibility())
        .grooves(grooves)
        .subsongs(music);
  }
}
