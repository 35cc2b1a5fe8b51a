package org.furkit.importer.deflemask;

import org.furkit.core.format.BlockReader;
import org.furkit.importer.source.Source;

/**
 * A module that is being read.
 *
 * @param source the file, which takes the warnings
 * @param in its inflated bytes
 * @param version its format
 * @param system what it is for
 */
record DmfInput(Source source, BlockReader in, int version, DmfSystem system) {
  boolean has(DmfChange change) {
    return change.isIn(version);
  }
}
