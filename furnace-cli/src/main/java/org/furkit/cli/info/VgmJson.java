package org.furkit.cli.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.furkit.core.common.Words;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.VgmTag;

/** Describes a VGM file to a script. */
public final class VgmJson {
  private VgmJson() {}

  /** Returns one line of JSON about the file called {@code name}. */
  public static String of(String name, VgmReport report) {
    return JsonLine.of(
        name,
        "vgm",
        json -> {
          json.writeStringField("version", report.version());
          json.writeNumberField("size", report.size());
          json.writeNumberField("storedSize", report.storedSize());
          json.writeObjectFieldStart("tags");
          for (Map.Entry<VgmTag, String> tag : report.tags().entrySet()) {
            json.writeStringField(Words.of(tag.getKey()), tag.getValue());
          }
          json.writeEndObject();
          writeChips(json, report);
          JsonLine.seconds(json, "length", Optional.of(report.playTime().length()));
          JsonLine.seconds(json, "loopStart", report.playTime().loopStart());
          json.writeNumberField("lengthSamples", report.samples());
          JsonLine.number(json, "loopStartSample", report.loopStart());
          writeMemories(json, report);
          writeLoad(json, report.load());
          JsonLine.texts(json, "problems", report.problems());
          JsonLine.texts(json, "warnings", report.warnings());
        });
  }

  private static void writeChips(JsonGenerator json, VgmReport report) throws IOException {
    JsonLine.objects(
        json,
        "chips",
        report.chips(),
        (chip, index) -> {
          json.writeStringField("name", chip.name());
          json.writeNumberField("clock", chip.clock());
          json.writeNumberField("writes", chip.writes());
        });
  }

  private static void writeMemories(JsonGenerator json, VgmReport report) throws IOException {
    JsonLine.objects(
        json,
        "memories",
        report.memories(),
        (memory, index) -> {
          json.writeStringField("name", memory.name());
          json.writeNumberField("used", memory.used());
          JsonLine.number(json, "capacity", memory.capacity());
        });
  }

  private static void writeLoad(JsonGenerator json, VgmReport.Load load) throws IOException {
    json.writeObjectFieldStart("load");
    json.writeNumberField("frameRate", load.frameRate());
    json.writeNumberField("setupWrites", load.setupWrites());
    json.writeFieldName("mean");
    json.writeNumber(Sheet.tenths(load.mean()));
    json.writeNumberField("peak", load.peak());
    JsonLine.seconds(json, "peakTime", Optional.of(load.peakTime()));
    json.writeArrayFieldStart("peaks");
    for (int peak : load.peaks()) {
      json.writeNumber(peak);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
