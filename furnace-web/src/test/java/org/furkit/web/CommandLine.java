package org.furkit.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.Main;

/** The command line, as a process in one folder. What it gives is what the page must give. */
record CommandLine(Path folder) {
  /** Runs it, and returns its messages. */
  String run(String... words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(List.of(words));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  /** Runs it, and returns the file that it wrote. */
  byte[] output(String name, String... words) throws IOException {
    String messages = run(words);
    if (!Files.exists(folder.resolve(name))) {
      throw new AssertionError("no " + name + ": " + messages);
    }
    return Files.readAllBytes(folder.resolve(name));
  }
}
