package org.furkit.cli.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Song;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.PlayedChip;
import org.furkit.engine.Player;
import org.furkit.engine.SampleFeed;

/** The first line's fields. They list all of the song's chips and channels, played or not. */
record TraceHeader(Player player, boolean withWrites, JsonGenerator json) {
  void write(int subsong) throws IOException {
    Song song = player.song();
    json.writeStringField("kind", "trace");
    json.writeStringField("title", song.metadata().credits().title());
    json.writeNumberField("subsong", subsong);
    json.writeArrayFieldStart("chips");
    for (int chip = 0; chip < song.chips().size(); chip++) {
      writeChip(chip, song.chips().get(chip));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("channels");
    for (int channel = 0; channel < song.channelCount(); channel++) {
      writeChannel(song, subsong, channel);
    }
    json.writeEndArray();
  }

  private void writeChip(int index, Chip chip) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", chip.type().key());
    json.writeNumberField("clock", ChipDescription.of(chip.type()).clock(chip.flags()));
    for (PlayedChip played : player.chips()) {
      if (withWrites && played.index() == index && !played.memories().isEmpty()) {
        json.writeArrayFieldStart("memories");
        for (MemoryImage memory : played.memories()) {
          writeMemory(memory);
        }
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  private void writeMemory(MemoryImage memory) throws IOException {
    json.writeStartObject();
    json.writeNumberField("capacity", memory.capacity());
    json.writeNumberField("address", memory.address());
    json.writeArrayFieldStart("samples");
    for (MemoryImage.Placement sample : memory.samples()) {
      json.writeStartObject();
      json.writeNumberField("sample", sample.sample());
      json.writeNumberField("address", sample.address());
      json.writeNumberField("length", sample.length());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeBinaryField("data", memory.data().toArray());
    json.writeEndObject();
  }

  private void writeChannel(Song song, int subsong, int channel) throws IOException {
    int chip = song.chipOfChannel(channel);
    String own = song.subsongs().get(subsong).channels().get(channel).name();
    json.writeStartObject();
    json.writeStringField(
        "name",
        own.isEmpty()
            ? song.chips().get(chip).type().channelName(channel - song.firstChannel(chip))
            : own);
    json.writeNumberField("chip", chip);
    json.writeNumberField("maxVolume", player.channel(channel).maxVolume());
    for (SampleFeed feed : player.feeds()) {
      if (withWrites && feed.channel() == channel) {
        json.writeObjectFieldStart("dac");
        json.writeNumberField("register", feed.register());
        json.writeStringField("format", Words.of(feed.format()));
        json.writeEndObject();
      }
    }
    json.writeEndObject();
  }
}
