package org.furkit.vgm.export;

import java.util.Arrays;
import org.furkit.core.model.Metadata;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.VgmTag;
import org.furkit.vgm.file.VgmLog;

/** Fills the GD3 tag from the song, except where the options give a text. */
final class Tags {
  private Tags() {}

  static void write(VgmLog log, Metadata song, VgmOptions options) {
    log.setTexts(
        Arrays.stream(VgmTag.values())
            .map(tag -> options.tag(tag).orElse(textOf(song, tag)))
            .toList());
  }

  /** The date stays empty, so that the same song always gives the same file. */
  private static String textOf(Metadata song, VgmTag tag) {
    return switch (tag) {
      case TITLE -> song.credits().title();
      case TITLE_JAPANESE -> song.japanese().title();
      case GAME -> song.credits().album();
      case GAME_JAPANESE -> song.japanese().album();
      case SYSTEM -> song.credits().system();
      case SYSTEM_JAPANESE -> song.japanese().system();
      case AUTHOR -> song.credits().author();
      case AUTHOR_JAPANESE -> song.japanese().author();
      case DATE -> "";
      case CONVERTED_BY -> "furkit";
      case NOTES -> song.comment();
    };
  }
}
