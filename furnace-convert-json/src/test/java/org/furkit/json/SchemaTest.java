package org.furkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.furkit.core.testing.RandomSongs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the schema with an independent validator. */
class SchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final String TEXT = schemaText();
  private static final Schema SCHEMA = REGISTRY.getSchema(TEXT, InputFormat.JSON);

  @Test
  void isItselfAValidSchema() {
    // The validator has this document built in.
    Schema metaSchema =
        REGISTRY.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema"));

    assertEquals(List.of(), metaSchema.validate(TEXT, InputFormat.JSON));
  }

  @Test
  void acceptsWhatIsWritten() {
    for (int seed = 0; seed < 25; seed++) {
      assertEquals(
          List.of(), SCHEMA.validate(Tunes.json(RandomSongs.song(seed)), InputFormat.JSON));
      assertEquals(
          List.of(), SCHEMA.validate(Tunes.json(new Composer(seed).file()), InputFormat.JSON));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "title"|"titel"
          "game-boy"|"game-girl"
          "vol": 15|"vol": 256
          "C-4"|"H-4"
          "0B01"|"0B1"
          "patternLength": 16|"patternLength": 0
          "module"|"song"
          """)
  void refusesMistakes(String right, String wrong) {
    assertFalse(
        SCHEMA.validate(Tunes.json(Tunes.BASE).replace(right, wrong), InputFormat.JSON).isEmpty());
  }

  @Test
  void offersEachChipsOwnFlags() {
    // Made to refuse all but its examples, the schema shows which of them reach which chip.
    Schema strict = REGISTRY.getSchema(TEXT.replace("\"examples\"", "\"enum\""), InputFormat.JSON);
    String song =
        """
        {"furkit": 1, "kind": "module", "subsongs": [{"orders": [[0, 0, 0, 0, 0]]}],
         "chips": [{"type": "nes", "flags": {"clockSel": "Dendy"}}]}""";

    assertEquals(List.of(), strict.validate(song, InputFormat.JSON));
    assertFalse(strict.validate(song.replace("nes", "sn76489"), InputFormat.JSON).isEmpty());
    assertEquals(List.of(), SCHEMA.validate(song.replace("nes", "sn76489"), InputFormat.JSON));
  }

  private static String schemaText() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      FurnaceJson.writeSchema(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }
}
