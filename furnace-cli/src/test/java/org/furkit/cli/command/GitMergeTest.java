package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import org.furkit.cli.Program;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.model.Song;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code furkit merge} as git's driver. */
class GitMergeTest extends InRepository {
  @ParameterizedTest
  @ValueSource(strings = {SONG, SONG + ".json", "--a.fur"})
  void mergeKeepsTheEditsOfBothSides(String name) throws IOException {
    diverge(name, OURS, THEIRS);
    git("merge", "--no-edit", "other");
    assertHolds(name, BOTH);
    assertEquals("", git("status", "--porcelain").out());
  }

  @Test
  void rebaseKeepsTheEditsOfBothSides() throws IOException {
    diverge(SONG, OURS, THEIRS);
    git("rebase", "other");
    assertHolds(SONG, BOTH);
  }

  @Test
  void conflictLeavesValidModuleWithOurSide() throws IOException {
    diverge(SONG, OURS, Songs.withRow(THEIRS, 1, 2, "D-2"));
    Run merge = tryGit("merge", "other").expect(1);
    assertTrue((merge.out() + merge.err()).contains("D-2"), merge.err());
    git("status", "--porcelain").expectOutput("UU ");
    assertHolds(SONG, BOTH);

    Run.furkit("merge", "--unmerged", folder.path(SONG))
        .expect(1, "ours A#3, theirs D-2", "1 conflict");
    assertHolds(SONG, BOTH);
    Run.furkit("merge", "--unmerged", folder.path(SONG), "--theirs", "--in-place").expect(0);
    assertHolds(SONG, Songs.withRow(BOTH, 1, 2, "D-2"));
    git("add", "--all");
    Run.furkit("merge", "--unmerged", folder.path(SONG)).expect(1, "git has no conflict");
  }

  @Test
  void fileAddedOnBothSidesIsConflictThatKeepsOurs() throws IOException {
    setUp();
    commit();
    git("checkout", "-b", "other");
    commit(SONG, Songs.withRow(Songs.SONG, 1, 2, "D-2"));
    git("checkout", "main");
    commit(SONG, OURS);
    tryGit("merge", "other").expect(1);
    assertHolds(SONG, OURS);
  }

  /** Each branch merges the other's first commit, and commits the given song as the result. */
  private void crissCross(Song theirFirst, Song ourResult, Song theirResult) throws IOException {
    diverge(SONG, OURS, theirFirst);
    git("tag", "first");
    git("merge", "--no-commit", "--strategy=ours", "other");
    commit(SONG, ourResult);
    git("checkout", "other");
    git("merge", "--no-commit", "--strategy=ours", "first");
    commit(SONG, theirResult);
    git("checkout", "main");
  }

  @ParameterizedTest
  @CsvSource({"A#3, D-2", "D-2, A#3"})
  void aConflictThatEachBranchSettledItsOwnWayComesBack(String ours, String theirs)
      throws IOException {
    crissCross(
        Songs.withRow(Songs.SONG, 1, 2, "D-2"),
        Songs.withRow(Songs.SONG, 1, 2, ours),
        Songs.withRow(THEIRS, 1, 2, theirs));
    tryGit("merge", "other").expect(1, "settled an earlier conflict differently", "A#3", "D-2");
    assertHolds(SONG, Songs.withRow(THEIRS, 1, 2, ours));
    Run.furkit("merge", "--unmerged", folder.path(SONG), "--theirs", "--in-place").expect(0);
    assertHolds(SONG, Songs.withRow(THEIRS, 1, 2, theirs));
  }

  @Test
  void aConflictThatBothBranchesSettledAlikeStaysSettled() throws IOException {
    Song ours = Songs.withRow(OURS, 3, 0, "C-1");
    crissCross(Songs.withRow(Songs.SONG, 1, 2, "D-2"), ours, BOTH);
    git("merge", "--no-edit", "other");
    assertHolds(SONG, Songs.withRow(BOTH, 3, 0, "C-1"));
  }

  /** Their side takes back its first edit, which the oldest ancestor could not show. */
  @Test
  void aCleanCrissCrossMerges() throws IOException {
    crissCross(THEIRS, Songs.withRow(BOTH, 1, 2, "B-3"), OURS);
    git("merge", "--no-edit", "other");
    assertHolds(SONG, Songs.withRow(OURS, 1, 2, "B-3"));
  }

  @Test
  void songsInGitLfsMerge() throws IOException {
    assumeTrue(Program.exists("git-lfs"), "needs Git LFS");
    git("lfs", "install", "--local");
    git("lfs", "track", "*.fur");
    diverge(SONG, OURS, THEIRS);
    git("merge", "--no-edit", "other");
    assertHolds(SONG, BOTH);
    git("cat-file", "blob", "HEAD:" + SONG).expectOutput("oid sha256:");
    assertEquals("", git("status", "--porcelain").out());
  }

  @Test
  void aDriverThatCannotStartSaysSo() throws IOException {
    diverge(SONG, OURS, THEIRS);
    String driver = git("config", "merge.furkit.driver").out().strip();
    git(
        "config",
        "merge.furkit.driver",
        "./moved-away" + driver.substring(driver.indexOf(" merge --git")));
    tryGit("merge", "other").expect(1, SONG + ": not merged", "nothing of theirs");
    assertHolds(SONG, OURS);
  }
}
