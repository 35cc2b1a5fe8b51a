package org.furkit.importer;

import org.furkit.core.Furnace;

/** How {@link FurnaceImport} reads. Start from {@link #DEFAULT}. */
public final class ImportOptions {
  /** Each format as its own program means it, within the usual size limit. */
  public static final ImportOptions DEFAULT = new ImportOptions(false, Furnace.DEFAULT_SIZE_LIMIT);

  private final boolean asFurnace;
  private final int sizeLimit;

  private ImportOptions(boolean asFurnace, int sizeLimit) {
    this.asFurnace = asFurnace;
    this.sizeLimit = sizeLimit;
  }

  /**
   * Tells whether files are read as Furnace reads them even where it is wrong, as with the detune
   * of {@code .wopn}. A warning then says where that matters.
   */
  public boolean asFurnace() {
    return asFurnace;
  }

  /** Returns the most bytes that a file may have, once inflated and resampled. */
  public int sizeLimit() {
    return sizeLimit;
  }

  /** Returns these options with another {@link #asFurnace()}. */
  public ImportOptions withAsFurnace(boolean value) {
    return new ImportOptions(value, sizeLimit);
  }

  /** Returns these options with another {@link #sizeLimit()}. */
  public ImportOptions withSizeLimit(int bytes) {
    return new ImportOptions(asFurnace, bytes);
  }
}
