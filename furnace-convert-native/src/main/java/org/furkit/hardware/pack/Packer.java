package org.furkit.hardware.pack;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.pack.Packed.Place;

/** Fills regions of memory with the streams of all lanes and tracks, one after the other. */
public final class Packer {
  /** The most entries in all stacks together. One byte indexes them, and the NES has the RAM. */
  public static final int MAX_FRAMES = 240;

  /** A deep lane leaves this many entries for each lane after it, if there are enough. */
  private static final int FRAMES_KEPT = 4;

  private final List<Region> regions;
  private final List<Bytes> filled = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private History history = new History();
  private int written;

  /** The deepest nesting in the lane that is being packed. */
  private int laneDepth;

  private Packer(List<Region> regions) {
    this.regions = regions;
  }

  /**
   * Packs the tracks.
   *
   * @param lanes the lanes, in the player's order; a region must have room for a jump for each
   * @param maxDepth how deep calls may nest; deeper is smaller, but slower and takes more RAM
   */
  public static Packed pack(
      List<Lane> lanes, List<Track> tracks, List<Region> regions, int maxDepth) {
    Packer packer = new Packer(regions);
    Place[][] starts = new Place[tracks.size()][lanes.size()];
    List<Packed.Stream> streams = new ArrayList<>();
    int framesLeft = MAX_FRAMES;
    for (int lane = 0; lane < lanes.size(); lane++) {
      int lanesLeft = lanes.size() - lane;
      int share = Math.max(framesLeft / lanesLeft, framesLeft - FRAMES_KEPT * (lanesLeft - 1));
      int before = packer.written;
      packer.laneDepth = 0;
      for (int track = 0; track < tracks.size(); track++) {
        List<Script> choices = Script.choices(lanes.get(lane), lane, tracks.get(track));
        starts[track][lane] = packer.addSmallest(choices, Math.min(maxDepth, share));
      }
      streams.add(new Packed.Stream(lanes.get(lane), packer.written - before, packer.laneDepth));
      framesLeft -= packer.laneDepth;
    }
    List<Place> directories = new ArrayList<>();
    for (Place[] track : starts) {
      directories.add(packer.addDirectory(track));
    }
    return packer.finish(directories, streams);
  }

  private Place addSmallest(List<Script> choices, int maxDepth) {
    Script smallest = choices.get(0);
    if (choices.size() > 1) {
      int smallestSize = Integer.MAX_VALUE;
      for (Script script : choices) {
        int size = StreamCoder.measure(script, here().address(), history, maxDepth);
        if (size < smallestSize) {
          smallest = script;
          smallestSize = size;
        }
      }
    }
    return add(smallest, maxDepth);
  }

  /** Adds a stream, and returns where it starts. It may go on in the following regions. */
  private Place add(Script script, int maxDepth) {
    makeRoom(Commands.JUMP_SIZE);
    Place start = here();
    Place loop = start;
    StreamCoder coder = new StreamCoder(script, 0, history, maxDepth);
    while (coder.hasNext()) {
      int step = coder.step();
      byte[] command = coder.next(here().address());
      if (fits(command.length + Commands.JUMP_SIZE)) {
        loop = step == script.loop() ? here() : loop;
        laneDepth = Math.max(laneDepth, coder.depth());
        write(command);
      } else {
        Region next = regions.get(filled.size() + 1);
        write(Commands.jump(new Place(next.bank(), next.start())));
        openNextRegion();
        coder = new StreamCoder(script, step, history, maxDepth);
      }
    }
    write(Commands.jump(loop));
    return start;
  }

  private Place addDirectory(Place[] starts) {
    makeRoom(starts.length * Commands.JUMP_SIZE);
    Place directory = here();
    for (Place start : starts) {
      write(Commands.jump(start));
    }
    return directory;
  }

  private Packed finish(List<Place> directories, List<Packed.Stream> streams) {
    int free = -out.size();
    for (Region region : regions.subList(filled.size(), regions.size())) {
      free += region.size();
    }
    filled.add(Bytes.of(out.toByteArray()));
    return new Packed(List.copyOf(filled), List.copyOf(directories), List.copyOf(streams), free);
  }

  private void makeRoom(int size) {
    while (!fits(size)) {
      openNextRegion();
    }
  }

  /** The last region overflows instead, which tells how much more memory the song would need. */
  private boolean fits(int size) {
    return filled.size() == regions.size() - 1 || out.size() + size <= region().size();
  }

  private void openNextRegion() {
    filled.add(Bytes.of(out.toByteArray()));
    out.reset();
    history = new History();
  }

  private void write(byte[] command) {
    out.write(command, 0, command.length);
    written += command.length;
  }

  private Region region() {
    return regions.get(filled.size());
  }

  private Place here() {
    return new Place(region().bank(), region().start() + out.size());
  }
}
