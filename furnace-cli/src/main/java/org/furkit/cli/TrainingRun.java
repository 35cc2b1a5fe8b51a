package org.furkit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Terminal;
import org.furkit.core.Furnace;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;

/**
 * Does a little of everything, so that Java can list what belongs in furkit's class-data archive.
 * The launcher runs it once. Loading a class is not enough: its lambdas are archived only if run.
 */
final class TrainingRun {
  private static final List<String> SAMPLES = List.of("night-bus.fur", "lantern-v27.fur");
  private static final int DIFFERENT = 1;
  private static final String CLASS = ".class";

  /** Command lines, in which {@code @} stands for the working folder. */
  private static final String SCRIPT =
      """
      upgrade @/lantern-v27.fur -o @/new.fur
      upgrade @/new.fur --in-place
      downgrade @/new.fur -o @/released.fur
      to-json @
      from-json @ -d @/back
      to-vgm @/night-bus.fur --pcm writes --vgz
      to-vgm @/night-bus.fur @/lantern-v27.fur --report
      info @
      info @ --json
      git-text @/night-bus.fur
      diff @/night-bus.fur @/edited.fur
      diff @/night-bus.fur @/new.fur
      merge @/night-bus.fur @/edited.fur @/night-bus.fur.json -o @/merged.fur
      extract @/night-bus.fur -d @/assets
      upgrade @/assets -d @/back
      extract @/night-bus.fur --as dmp -d @/patches
      import @/patches -d @/back
      to-vgm --help
      """;

  private TrainingRun() {}

  /** Takes the jar that is running, and a new folder to work in. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    loadEveryClass(args[0]);
    Path folder = Files.createDirectories(Path.of(args[1]));
    for (String name : SAMPLES) {
      try (InputStream sample = TrainingRun.class.getResourceAsStream("samples/" + name)) {
        Files.copy(Objects.requireNonNull(sample, name), folder.resolve(name));
      }
    }
    Song song = Furnace.read(Files.readAllBytes(folder.resolve(SAMPLES.get(0)))).song();
    Files.write(folder.resolve("edited.fur"), Furnace.write(arrange(song, song.chips())));
    for (String line : SCRIPT.lines().toList()) {
      List<String> words = new ArrayList<>();
      for (String word : line.split(" ", -1)) {
        words.add(word.replace("@", folder.toString()));
      }
      int status = Main.run(words, Terminal.system());
      if (status != (line.startsWith("diff") ? DIFFERENT : ExitStatus.DONE)) {
        throw new IllegalStateException("'" + line + "' ended with status " + status);
      }
    }
    for (ChipType type : ChipType.values()) {
      if (type.isReleased()) {
        export(arrange(song, List.of(Chip.of(type))));
      }
    }
  }

  private static void loadEveryClass(String jar) throws IOException, ClassNotFoundException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (name.startsWith("org/furkit/") && name.endsWith(CLASS)) {
          String className = name.substring(0, name.length() - CLASS.length()).replace('/', '.');
          Class.forName(className, false, TrainingRun.class.getClassLoader());
        }
      }
    }
  }

  /** Returns a song in which every channel of other chips plays a few notes. */
  private static Song arrange(Song song, List<Chip> chips) {
    int channels = Song.builder(chips).build().channelCount();
    Pattern notes =
        Pattern.parse("C-4 00 0F 0411", "E-4 01 .. 0A01", "G-4 02 .. 0310", "C-4 03", "OFF");
    Subsong.Builder subsong = Subsong.builder(channels).patternLength(notes.length());
    for (int channel = 0; channel < channels; channel++) {
      subsong.pattern(channel, 0, notes);
    }
    return song.toBuilder().chips(chips).subsongs(List.of(subsong.build())).build();
  }

  private static void export(Song song) {
    if (!VgmExporter.exportableChips(song).isEmpty()) {
      VgmExporter.export(song, VgmOptions.DEFAULT, warning -> {});
    }
  }
}
