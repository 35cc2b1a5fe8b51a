package org.furkit.cli.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.furkit.cli.io.Decoder;
import org.furkit.core.ReadResult;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Song;
import org.furkit.core.model.WavetableFile;
import org.furkit.vgm.PlayTime;

/** Describes a module, an instrument or a wavetable to a script. */
public final class FileJson {
  private FileJson() {}

  /** Returns one line of JSON about the file called {@code name}. */
  public static String of(String name, ReadResult read, Consumer<String> warnings) {
    FurnaceFile file = read.file();
    String kind =
        file instanceof Song
            ? "module"
            : file instanceof InstrumentFile ? "instrument" : "wavetable";
    return JsonLine.of(
        name,
        kind,
        json -> {
          writeFormat(json, read);
          if (file instanceof Song song) {
            writeSong(json, SongFacts.of(song, warnings));
          } else if (file instanceof InstrumentFile instrument) {
            writeInstrument(json, instrument);
          } else if (file instanceof WavetableFile wavetable) {
            json.writeNumberField("length", wavetable.wavetable().values().size());
            json.writeNumberField("max", wavetable.wavetable().max());
          }
        });
  }

  private static void writeFormat(JsonGenerator json, ReadResult read) throws IOException {
    if (Decoder.isImported(read)) {
      json.writeStringField("importedFrom", "deflemask");
      json.writeNullField("formatVersion");
      json.writeNullField("furnaceVersion");
    } else {
      json.writeNumberField("formatVersion", read.originalVersion());
      json.writeStringField("furnaceVersion", FurnaceReleases.name(read.originalVersion()));
    }
  }

  private static void writeSong(JsonGenerator json, SongFacts facts) throws IOException {
    Song song = facts.song();
    Metadata.Credits credits = song.metadata().credits();
    json.writeStringField("title", credits.title());
    json.writeStringField("author", credits.author());
    json.writeStringField("album", credits.album());
    json.writeStringField("system", credits.system());
    writeChips(json, facts);
    writeSubsongs(json, facts);
    json.writeNumberField("instruments", song.instruments().size());
    json.writeNumberField("wavetables", song.wavetables().size());
    json.writeNumberField("samples", song.samples().size());
    json.writeNumberField("sampleBytes", facts.sampleBytes());
    for (ExportFormat format : ExportFormat.values()) {
      int held = facts.exportableChips(format).size();
      json.writeStringField(
          format.key(), held == song.chips().size() ? "all" : held == 0 ? "none" : "some");
    }
  }

  private static void writeChips(JsonGenerator json, SongFacts facts) throws IOException {
    JsonLine.objects(
        json,
        "chips",
        facts.song().chips(),
        (chip, i) -> {
          json.writeNumberField("number", i + 1);
          json.writeStringField("type", chip.type().key());
          json.writeStringField("name", chip.type().displayName());
          json.writeNumberField("channels", chip.channelCount());
          ChipJson.writeSettings(json, chip);
          for (ExportFormat format : ExportFormat.values()) {
            json.writeBooleanField(format.key(), facts.exportableChips(format).contains(i));
          }
        });
  }

  private static void writeSubsongs(JsonGenerator json, SongFacts facts) throws IOException {
    JsonLine.objects(
        json,
        "subsongs",
        facts.song().subsongs(),
        (subsong, i) -> {
          Optional<PlayTime> time = facts.times().get(i);
          json.writeNumberField("number", i);
          json.writeStringField("name", subsong.name());
          json.writeNumberField("orders", subsong.orders().size());
          JsonLine.seconds(json, "length", time.map(PlayTime::length));
          JsonLine.seconds(json, "loopStart", time.flatMap(PlayTime::loopStart));
        });
  }

  private static void writeInstrument(JsonGenerator json, InstrumentFile file) throws IOException {
    json.writeStringField("name", file.instrument().name());
    json.writeStringField("type", Words.of(file.instrument().type()));
    json.writeNumberField("wavetables", file.wavetables().size());
    json.writeNumberField("samples", file.samples().size());
  }
}
