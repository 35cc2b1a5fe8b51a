package org.furkit.web.jdk;

import org.furkit.core.FurnaceException;
import org.furkit.core.model.Sample;
import org.furkit.importer.source.Source;

/** Stands in for the importer's use of {@code javax.sound}. A browser's decoder would resample. */
public final class WavSound {
  private WavSound() {}

  @SuppressWarnings("DoNotCallSuggester") // It must have the signature of what it stands in for.
  public static Sample decode(Source source) {
    throw new FurnaceException("this page cannot read WAV files; use 'furkit import'");
  }
}
