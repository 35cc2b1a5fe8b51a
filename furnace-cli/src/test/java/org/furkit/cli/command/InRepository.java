package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.furkit.cli.Folder;
import org.furkit.cli.Program;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.cli.io.FileNames;
import org.furkit.core.Furnace;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Song;
import org.furkit.json.FurnaceJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests in real repositories, in which git starts furkit as it would for a user. */
abstract class InRepository {
  static final String SONG = "my songs/it's 100% new.fur";
  static final Song OURS = Songs.withRow(Songs.SONG, 1, 2, "A#3");
  static final Song THEIRS = Songs.withRow(Songs.SONG, 2, 4, "F#5");
  static final Song BOTH = Songs.withRow(OURS, 2, 4, "F#5");

  Folder folder;

  @BeforeEach
  void createRepository(@TempDir Path root) {
    assumeTrue(Program.exists("git"), "needs git");
    folder = new Folder(root);
    git("init", "--initial-branch=main");
    git("config", "user.name", "Test");
    git("config", "user.email", "test@example.org");
  }

  Run tryGit(String... args) {
    return Program.in(folder.root())
        .run(Stream.concat(Stream.of("git"), Stream.of(args)).toArray());
  }

  Run git(String... args) {
    return tryGit(args).expect(0);
  }

  Run setUp() {
    return Run.furkit("git-setup", folder.root()).expect(0);
  }

  void save(String name, FurnaceFile file) throws IOException {
    folder.write(name, FileNames.isJson(name) ? FurnaceJson.write(file) : Furnace.write(file));
  }

  void commit(String name, FurnaceFile file) throws IOException {
    save(name, file);
    commit();
  }

  void commit() {
    git("add", "--all");
    git("commit", "--message=edit");
  }

  /** Leaves {@code ours} checked out on main, and {@code theirs} on the branch "other". */
  void diverge(String name, Song ours, Song theirs) throws IOException {
    setUp();
    commit(name, Songs.SONG);
    git("checkout", "-b", "other");
    commit(name, theirs);
    git("checkout", "main");
    commit(name, ours);
  }

  void assertHolds(String name, Song song) throws IOException {
    assertEquals(FileNames.isJson(name), FurnaceJson.isJson(folder.bytes(name)));
    assertEquals(
        Run.withInput(FurnaceJson.write(song), "to-json", "-").out(),
        Run.furkit("to-json", folder.path(name), "-o", "-").expect(0).out());
  }
}
