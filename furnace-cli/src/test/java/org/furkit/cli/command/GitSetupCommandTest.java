package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furkit.cli.Folder;
import org.furkit.cli.Program;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GitSetupCommandTest extends InRepository {
  @Test
  void secondRunChangesNothingAndUndoRestoresAll() throws IOException {
    folder.write(".gitattributes", "*.fur binary");
    git("config", "diff.furkit.wordRegex", "mine");
    String config = folder.text(".git/config");
    setUp().expect(0, "commit it");
    String once = folder.text(".gitattributes") + folder.text(".git/config");
    setUp().expect(0, "no change");
    assertEquals(once, folder.text(".gitattributes") + folder.text(".git/config"));
    for (int run = 0; run < 2; run++) {
      Run.furkit("git-setup", "--undo", folder.root()).expect(0);
      assertEquals("*.fur binary", folder.text(".gitattributes"));
      assertEquals(config, folder.text(".git/config"));
    }
  }

  @Test
  void worksFromSubfolderAndUndoLeavesNoFile() throws IOException {
    Path inner = Files.createDirectories(folder.path("deep/er"));
    Run.furkit("git-setup", inner).expect(0);
    assertTrue(Files.exists(folder.path(".gitattributes")));
    Run.furkit("git-setup", "--undo", inner).expect(0);
    assertFalse(Files.exists(folder.path(".gitattributes")));
    assertFalse(folder.text(".git/config").contains("furkit"));
  }

  @Test
  void failsOutsideRepository(@TempDir Path plain) throws IOException {
    assumeTrue(Program.in(plain).run("git", "rev-parse").status() != 0, "the folder is in one");
    Run.furkit("git-setup", plain).expect(1, plain + ": git says: ");
    assertEquals(List.of(), new Folder(plain).files());
  }

  @Test
  void failsIfAnotherRuleWins() throws IOException {
    folder.write(".git/info/attributes", "*.fur binary\n");
    Run.furkit("git-setup", folder.root()).expect(1, "diff: unset, merge: unset");
  }

  @Test
  void coversEveryKindOfFileInAnyLetterCase() {
    setUp();
    for (String name : List.of("a.fur", "a.fui", "a.fuw", "b/A.FUR")) {
      git("check-attr", "--all", name).expectOutput("diff: furkit", "merge: furkit", "text: unset");
      git("check-attr", "--all", name + ".json").expectOutput("diff: furkit", "merge: furkit");
    }
  }

  @Test
  void lineEndsInModulesAreNeverConverted() throws IOException {
    folder.write(".gitattributes", "* text\n");
    setUp();
    folder.write("a.fur", "\r\n\n");
    commit();
    assertEquals("\r\n\n", git("cat-file", "blob", "HEAD:a.fur").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {SONG, SONG + ".json"})
  void diffShowsAddedChangedAndDeletedFiles(String name) throws IOException {
    setUp();
    commit();
    save(name, Songs.SONG);
    git("add", "--all");
    git("diff", "--cached").expectOutput(name, "added");
    commit();
    save(name, OURS);
    git("diff").expectOutput(name, "pattern 00", "A#3");
    Files.delete(folder.path(name));
    git("diff").expectOutput(name, "removed");
  }

  @Test
  void logAndShowTellTheWholeHistory() throws IOException {
    setUp();
    commit(SONG, Songs.SONG);
    commit(SONG, OURS);
    git("show").expectOutput("+", "\"note\": \"A#3\"");
    git("show", "--ext-diff").expectOutput("pattern 00", "A#3");
    folder.write(SONG, "damaged");
    commit();
    Files.delete(folder.path(SONG));
    commit();
    Run log = git("log", "-p");
    log.expectOutput("+  \"title\": \"Harbour\"", "A#3", "-unreadable file (7 bytes");
    assertFalse(log.out().contains("Binary files"));
    assertEquals("", log.err());
  }

  @Test
  void diffFollowsRenamedInstrument() throws IOException {
    setUp();
    commit("old name.fui", Songs.INSTRUMENT);
    git("mv", "old name.fui", "new name.fui");
    git("diff", "--cached").expectOutput("old name.fui", "new name.fui");
  }

  @Test
  void failsIfARuleInASubfolderWins() throws IOException {
    folder.write("old/.gitattributes", "*.fur binary\n");
    commit("old/a.fur", Songs.SONG);
    Run.furkit("git-setup", folder.root()).expect(1, "old/a.fur: another rule", "merge: unset");
  }

  @Test
  void movesItsLinesPastThoseOfGitLfs() throws IOException {
    setUp();
    folder.write(
        ".gitattributes",
        folder.text(".gitattributes") + "*.fur filter=lfs diff=lfs merge=lfs -text\n");
    setUp().expect(0, "commit it");
    git("check-attr", "--all", "a.fur").expectOutput("filter: lfs", "merge: furkit");
  }

  @Test
  void hunksNameTheirPlaceAndTheirTextIsCached() throws IOException {
    setUp();
    commit(SONG, BOTH);
    commit(SONG, Songs.withRow(BOTH, 1, 2, "D-2"));
    git("show").expectOutput("@@ subsong 0, channel 2 \"Square 2\", pattern 00\n");
    assertEquals(2, git("notes", "--ref=textconv/furkit", "list").out().lines().count());
    Run.furkit("git-setup", "--undo", folder.root()).expect(0);
    assertEquals("", git("for-each-ref", "refs/notes").out());
  }

  @Test
  void jsonWithATypoIsComparedAsText() throws IOException {
    setUp();
    commit("a.fur.json", Songs.SONG);
    folder.write("a.fur.json", folder.text("a.fur.json").replace("\"title\"", "\"titel\""));
    git("diff").expectOutput("cannot compare: b/a.fur.json", "\n-  \"title\"", "\n+  \"titel\"");
  }

  @Test
  void theDocumentedPatchApplies() throws IOException {
    setUp();
    commit(SONG, Songs.SONG);
    save(SONG, OURS);
    folder.write(".git/patch", git("diff", "--no-ext-diff", "--no-textconv", "--binary").output());
    git("checkout", ".");
    git("apply", ".git/patch");
    assertHolds(SONG, OURS);
  }
}
