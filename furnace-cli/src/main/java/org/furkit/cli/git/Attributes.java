package org.furkit.cli.git;

import java.util.ArrayList;
import java.util.List;

/** Adds furkit's lines to the text of a .gitattributes file, and takes them out again. */
final class Attributes {
  private static final String FIRST =
      "# Furnace files: from 'furkit git-setup', which each clone must run once";
  private static final String LAST = "# End of the lines from 'furkit git-setup'";

  /** {@code -text} keeps git from ever converting line ends in the binary files. */
  private static final String RULES =
      """
      *.fur diff=furkit merge=furkit -text
      *.fui diff=furkit merge=furkit -text
      *.fuw diff=furkit merge=furkit -text
      *.fur.json diff=furkit merge=furkit
      *.fui.json diff=furkit merge=furkit
      *.fuw.json diff=furkit merge=furkit
      # The same in any other letter case
      *.[Ff][Uu][RrIiWw] diff=furkit merge=furkit -text
      *.[Ff][Uu][RrIiWw].[Jj][Ss][Oo][Nn] diff=furkit merge=furkit
      """;

  private Attributes() {}

  /** Returns the text with our lines moved to the end, where they override what came before. */
  static String withLast(String text) {
    return with(without(text));
  }

  /** Returns the text with our lines. New ones go last, where they override what came before. */
  static String with(String text) {
    if (text.contains(FIRST)) {
      return text;
    }
    String newline = newlineOf(text);
    String block = (FIRST + "\n" + RULES + LAST + "\n").replace("\n", newline);
    return text.isEmpty() ? block : text + newline + block;
  }

  /** Returns the text without our lines. Any that the user put among them stay. */
  static String without(String text) {
    int start = text.indexOf(FIRST);
    if (start < 0) {
      return text;
    }
    String newline = newlineOf(text);
    String before = text.substring(0, start);
    List<String> ours = new ArrayList<>((FIRST + "\n" + RULES + LAST).lines().toList());
    StringBuilder after = new StringBuilder();
    for (String line : text.substring(start).lines().toList()) {
      if (!ours.remove(line)) {
        after.append(line).append(newline);
      }
    }
    // The line end in front of our lines is ours too, unless it now separates two of the user's.
    if (before.endsWith(after.isEmpty() ? newline : newline + newline)) {
      before = before.substring(0, before.length() - newline.length());
    }
    return before + after;
  }

  private static String newlineOf(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
