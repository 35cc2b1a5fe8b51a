package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.cli.trace.TraceWriter;
import org.furkit.core.model.Song;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.PlayedChip;
import org.furkit.engine.Player;

/** {@code furkit trace}: writes what modules play, tick by tick, as JSON Lines. */
final class TraceCommand implements Conversion {
  private static final String ENDING = ".trace.jsonl";
  private static final Option SUBSONG =
      Option.valued("subsong", "N", "the subsong, from 0 (default: 0)");

  private static final Option NO_WRITES =
      Option.flag("no-writes", "leave out register writes and samples, and keep the notes");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "IN...",
        """
        Plays modules as Furnace 0.6.8.3 does, and writes a line of JSON for each tick in which \
        something happens: notes, pitches, volumes and register writes. song.fur becomes \
        song.trace.jsonl.""",
        Batch.writingOptions(List.of(SUBSONG, ChipChoice.OPTION, NO_WRITES)),
        List.of("furkit trace song.fur", "furkit trace song.fur --no-writes --chips 1 -o -"));
  }

  @Override
  public Task task(Arguments arguments) {

    PlayOptions options =
        PlayOptions.builder()
            .subsong(arguments.number(SUBSONG, 0, Song.MAX_SUBSONGS - 1, 0))
            .chips(ChipChoice.of(arguments))
            .build();
    boolean withWrites = !arguments.has(NO_WRITES);
    return new Task(
        FileNames.MODULES,
        name -> FileNames.stem(name) + ENDING,
        job -> trace(job, options, withWrites));
  }

  /** A trace is too long to hold, and warnings must come before it, so the song is played twice. */
  private static void trace(Job job, PlayOptions options, boolean withWrites) {
    Player first = Player.of(job.read().song(), options, job::warn);
    if (withWrites) {
      warnOfMissingWrites(first, job);
    }
    job.write(
        out ->
            TraceWriter.write(
                Player.of(first.song(), options, alreadyGiven -> {}),
                options.subsong(),
                withWrites,
                out));
  }

  private static void warnOfMissingWrites(Player player, Job job) {
    for (int tick = 0; tick < player.length(); tick++) {
      player.next();
    }
    for (PlayedChip chip : player.chips()) {
      String title = "chip " + (chip.index() + 1) + " (" + chip.type().displayName() + ")";
      if (!Player.hasDriver(chip.type())) {
        job.warn(title + " has no driver, so the trace has its notes but no writes");
      }
      for (String feature : player.softwareFeatures(chip.index())) {
        job.warn(title + ": " + feature + " happen between ticks, and are not among the writes");
      }
    }
  }
}
