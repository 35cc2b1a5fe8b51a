package org.furkit.vgm.file.read;

import java.util.List;
import java.util.OptionalLong;
import org.furkit.core.FurnaceException;
import org.furkit.vgm.file.Header;

/** Goes over a file once, and then answers for what it found. */
public final class VgmReader {
  private final Problems problems = new Problems();
  private final FileBytes file;
  private final FileHeader header;
  private final Timeline timeline;
  private final LoadMeter load;
  private final List<ChipCensus.Entry> chips;
  private final List<MemoryCensus.Entry> memories;
  private final List<String> texts;

  /**
   * Reads a .vgm or a .vgz.
   *
   * @throws FurnaceException if the file is not VGM, or its header or its compression is damaged
   */
  public VgmReader(byte[] stored) {
    file = new FileBytes(Gzip.isPacked(stored) ? Gzip.unpack(stored) : stored);
    if (!file.hasMagic(0, Header.MAGIC)) {
      throw new FurnaceException("not a VGM file: it does not start with \"Vgm \"");
    }
    header = new FileHeader(file, problems);
    timeline = new Timeline(new CommandCursor(file, header, problems), header, problems);
    load = new LoadMeter(header, timeline.samples());
    ChipCensus chipCensus = new ChipCensus(header, problems);
    MemoryCensus memoryCensus = new MemoryCensus(header, problems);
    CommandCursor command = new CommandCursor(file, header, problems);
    while (command.next()) {
      chipCensus.count(command);
      memoryCensus.count(command);
      load.count(command);
    }
    load.endFrame();
    chips = chipCensus.result();
    memories = memoryCensus.result();
    texts = Gd3Reader.read(file, header, problems);
  }

  /** Returns whether a file starts as a .vgm or a .vgz does. */
  public static boolean recognizes(byte[] stored) {
    byte[] start = Gzip.isPacked(stored) ? Gzip.peek(stored, Integer.BYTES) : stored;
    return new FileBytes(start).hasMagic(0, Header.MAGIC);
  }

  /** Returns the header's version, in binary-coded decimal. */
  public int version() {
    return header.version();
  }

  /** Returns the size in bytes, uncompressed. */
  public int size() {
    return file.size();
  }

  public List<ChipCensus.Entry> chips() {
    return chips;
  }

  /** Returns the length that the commands play. */
  public long samples() {
    return timeline.samples();
  }

  public OptionalLong loopStart() {
    return timeline.loopStart();
  }

  /** Returns the texts of the GD3 tag in their order, as far as they could be read. */
  public List<String> texts() {
    return texts;
  }

  public List<MemoryCensus.Entry> memories() {
    return memories;
  }

  public LoadMeter load() {
    return load;
  }

  /** Returns the faults that can spoil playback. */
  public List<String> problems() {
    return problems.list();
  }

  /** Returns the flaws that no player minds. */
  public List<String> warnings() {
    return problems.warnings();
  }
}
