package org.furkit.web;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs many outputs into one download. */
final class Zip {
  private Zip() {}

  static Reply of(String name, List<NamedBytes> files) {
    return Reply.to(name + ": ", reply -> reply.add(NamedBytes.of(name, out -> pack(files, out))));
  }

  private static void pack(List<NamedBytes> files, OutputStream out) throws IOException {
    Set<String> taken = new HashSet<>();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (NamedBytes file : files) {
        zip.putNextEntry(new ZipEntry(freeName(file.name(), taken)));
        zip.write(file.bytes());
        zip.closeEntry();
      }
    }
  }

  /** Two inputs may have one name, and on most desktops letter case does not tell them apart. */
  private static String freeName(String wanted, Set<String> taken) {
    int dot = wanted.indexOf('.', wanted.lastIndexOf('/') + 1);
    int end = dot < 0 ? wanted.length() : dot;
    String name = wanted;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = wanted.substring(0, end) + " (" + copy + ")" + wanted.substring(end);
    }
    return name;
  }
}
