package org.furkit.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.io.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkersTest {
  @Test
  void startsTheLargestFirstAndEqualOnesInOrder(@TempDir Path folder) throws IOException {
    List<Input> inputs = new ArrayList<>(List.of(Input.named("-"), Input.named("missing.fur")));
    for (int size : List.of(5, 900, 5, 40)) {
      Path file = Files.write(folder.resolve(inputs.size() + ".fur"), new byte[size]);
      inputs.add(Input.named(file.toString()));
    }
    List<Integer> started = new ArrayList<>();

    Workers.run(Workers.largestFirst(inputs), 1, started::add);

    assertEquals(List.of(3, 5, 2, 4, 0, 1), started);
  }
}
