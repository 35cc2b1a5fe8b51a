package org.furkit.cli.trace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.Player;
import org.furkit.engine.SampleFeed;
import org.furkit.engine.Writes;

/**
 * Writes one pass of a song: a header, a line for each tick in which something happens, and an end.
 */
public final class TraceWriter {
  private static final int FORMAT = 1;

  /** Plain ASCII keeps a title from steering the terminal that shows it. */
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final Player player;
  private final boolean withWrites;
  private final JsonGenerator json;
  private final TickLine line;
  private final List<ChannelTrace> channels = new ArrayList<>();
  private final List<FeedTrace> feeds = new ArrayList<>();
  private double tickRate;

  private TraceWriter(Player player, boolean withWrites, JsonGenerator json) {
    this.player = player;
    this.withWrites = withWrites;
    this.json = json;
    line = new TickLine(player, json);
    for (int channel = 0; channel < player.song().channelCount(); channel++) {
      channels.add(new ChannelTrace(channel, player.channel(channel)));
    }
    for (SampleFeed feed : player.feeds()) {
      feeds.add(new FeedTrace(feed));
    }
  }

  /**
   * Plays a subsong on a new player, and writes its trace as it goes.
   *
   * @param withWrites whether to include the chips' side: writes, sample memory and fed samples
   */
  public static void write(Player player, int subsong, boolean withWrites, OutputStream out)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("furkit", FORMAT);
      new TraceHeader(player, withWrites, json).write(subsong);
      TickLine.endLine(json);
      new TraceWriter(player, withWrites, json).writeTicks();
    }
  }

  private void writeTicks() throws IOException {
    while (player.next() && player.pass() == 0) {
      writeTick();
    }
    json.writeStartObject();
    json.writeNumberField("ticks", player.length());
    if (player.loopTick().isPresent()) {
      json.writeNumberField("loopTick", player.loopTick().getAsInt());
    }
    TickLine.endLine(json);
  }

  private void writeTick() throws IOException {
    if (player.startsRow()) {
      line.number("order", player.order());
      line.number("row", player.row());
    }
    if (player.tickRate() != tickRate) {
      tickRate = player.tickRate();
      line.decimal("tickRate", tickRate);
    }
    for (ChannelTrace channel : channels) {
      channel.write(line);
    }
    if (withWrites) {
      for (FeedTrace feed : feeds) {
        feed.write(line);
      }
      writeWrites(player.writes());
    }
    line.end();
  }

  private void writeWrites(Writes writes) throws IOException {
    for (int i = 0; i < writes.size(); i++) {
      line.enterList("writes");
      json.writeStartArray();
      json.writeNumber(writes.chip(i));
      json.writeNumber(writes.register(i));
      json.writeNumber(writes.value(i));
      if (writes.delay(i) > 0) {
        json.writeNumber(TickLine.text(writes.delay(i)));
      }
      json.writeEndArray();
    }
  }
}
