package org.furkit.hardware.asm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A named text: assembly source, or an instruction table. */
public record Source(String name, String text) {
  /** A line without its comment and outer spaces. */
  record Line(String source, int number, String text) {
    Line with(String part) {
      return new Line(source, number, part);
    }

    IllegalStateException error(RuntimeException cause) {
      return new IllegalStateException(source + ":" + number + ": " + cause.getMessage(), cause);
    }
  }

  /** Reads the resource that lies beside a class. */
  public static Source beside(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the resource " + name + " is missing");
      }
      return new Source(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the lines that say something. */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    String[] all = text.split("\n", -1);
    for (int i = 0; i < all.length; i++) {
      String code = all[i].split(";", 2)[0].trim();
      if (!code.isEmpty()) {
        lines.add(new Line(name, i + 1, code));
      }
    }
    return lines;
  }
}
