package org.furkit.vgm.export.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.state.Settings;
import org.furkit.vgm.export.tick.StreamWatcher;
import org.furkit.vgm.export.tick.Streams;
import org.furkit.vgm.export.tick.TickBuffer;
import org.furkit.vgm.export.tool.Plan;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.VgmLog;

/** What all the chips of one export share: the log, the warnings, and the engine's state. */
public final class Recording {
  /** How samples reach the chips that have no sample memory. */
  public enum Pcm {
    STREAMS,
    /** Streams, until an adapter throws a {@link NeedsRenderingException}. */
    STREAMS_IF_LOSSLESS,
    WRITES
  }

  /** A chip's clock in hertz, as the song counts it and as the header does. */
  public record Clocks(int inSong, int inHeader) {}

  private final Plan plan;
  private final Pcm pcm;
  private final ExportStyle style;
  private final PlaybackState playback;
  private final VgmLog log = new VgmLog();
  private final Streams streams;
  private final TickBuffer buffer;
  private final List<ChipAdapter> adapters = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int placedWarnings;

  /** Starts an export with an empty log. */
  public Recording(Plan plan, Pcm pcm) {
    this.plan = plan;
    this.pcm = pcm;
    style = ExportStyle.of(plan.options());
    Settings settings = style.engineSettings(pcm == Pcm.WRITES, plan.mutedChannels());
    playback = new PlaybackState(plan.song(), plan.options().subsong(), settings, warnings::add);
    streams = style.streams(log, playback.samples());
    buffer = new TickBuffer(log, streams);
  }

  /**
   * Adds a chip, and returns the sink for its driver.
   *
   * @throws NoRoomException if the file cannot take the chip
   */
  public ChipSink connect(ChipContext context, int clock) {
    ChipAdapter adapter = style.adapt(new SongChip(this, context, clock));
    adapters.add(adapter);
    return plan.tool().guard(context, adapter);
  }

  public ExportStyle style() {
    return style;
  }

  public Streams streams() {
    return streams;
  }

  public PlaybackState playback() {
    return playback;
  }

  public VgmLog log() {
    return log;
  }

  public TickBuffer buffer() {
    return buffer;
  }

  /** The warnings so far, each once. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns whether warnings have come since the last {@link #placeWarnings}. */
  public boolean hasNewWarnings() {
    return placedWarnings < warnings.size();
  }

  /** Ends each new warning with its place in the song. */
  public void placeWarnings(String place) {
    for (; placedWarnings < warnings.size(); placedWarnings++) {
      warnings.set(placedWarnings, warnings.get(placedWarnings) + place);
    }
  }

  /** Returns the clocks of one of the song's chips, unless it is not in the file. */
  public Optional<Clocks> clocksOf(int chip) {
    return adapters.stream()
        .filter(adapter -> adapter.chip.context().index() == chip)
        .map(adapter -> new Clocks(adapter.chip.clock(), adapter.port.clock()))
        .findFirst();
  }

  /** Has the file leave out the samples that no chip has played from its memory. */
  public void leaveOutUnplayedSamples() {
    adapters.forEach(adapter -> adapter.memoryUse.markUnread(plan.options().channels().isEmpty()));
  }

  /** Sets the file's volume, once all chips are in. */
  public void settleVolumes(boolean withChipVolumes) {
    style.settleVolumes(log, playback.song().masterVolume(), withChipVolumes);
  }

  Pcm pcm() {
    return pcm;
  }

  boolean hasFrames() {
    return plan.frameRate() > 0;
  }

  int playerRate() {
    return plan.options().playerRate();
  }

  StreamWatcher watcherFor(ChipContext context) {
    return plan.tool().watcherFor(context);
  }

  /** Whether one of the song's chips of a type writes to a chip of the file. */
  boolean isTaken(ChipPort port, ChipType type) {
    return adapters.stream()
        .anyMatch(adapter -> adapter.port == port && adapter.chip.type() == type);
  }
}
