package org.furkit.web.build;

import java.util.List;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM to take the classes that its library lacks from {@link org.furkit.web.jdk}. */
public final class MissingClasses extends SimpleSubstitutionPolicy {
  private static final List<String> NAMES =
      List.of(
          "java.io.CharConversionException",
          "java.util.HexFormat",
          "java.util.StringJoiner",
          "java.util.concurrent.atomic.AtomicReferenceArray",
          "java.util.concurrent.locks.ReentrantLock",
          "org.furkit.importer.source.Windows31j",
          "org.furkit.importer.wav.WavSound");

  @Override
  public void contribute(SubstitutionSink sink) {
    for (String name : NAMES) {
      sink.selectClasses(named(name))
          .replacePackage(name.substring(0, name.lastIndexOf('.')), "org.furkit.web.jdk");
    }
  }
}
