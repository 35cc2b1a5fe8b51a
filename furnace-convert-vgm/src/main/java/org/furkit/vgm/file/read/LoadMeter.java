package org.furkit.vgm.file.read;

import java.util.ArrayList;
import java.util.List;
import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.VgmLog;

/** Counts the register writes in each frame. */
public final class LoadMeter {
  private static final int PAL_RATE = 50;
  private static final int NTSC_RATE = 60;
  private static final int MAX_STRETCHES = 60;

  private final int frameRate;
  private final int frameSamples;
  private final long frames;
  private final int[] peaks;

  private long time;
  private long frame;
  private int inFrame;
  private int setup;
  private int total;
  private int peak;
  private long peakFrame;

  LoadMeter(FileHeader header, long samples) {
    frameRate = header.field(Header.FRAME_RATE) == PAL_RATE ? PAL_RATE : NTSC_RATE;
    frameSamples = VgmLog.SAMPLE_RATE / frameRate;
    frames = Math.max(1, (samples + frameSamples - 1) / frameSamples);
    peaks = new int[(int) Math.min(frames, MAX_STRETCHES)];
  }

  void count(CommandCursor command) {
    if (command.chip() != null) {
      countWrite();
    }
    time += command.waitSamples();
  }

  private void countWrite() {
    if (time == 0) {
      setup++;
      return;
    }
    // Writes after the last wait belong to the last frame.
    long now = Math.min(time / frameSamples, frames - 1);
    if (now != frame) {
      endFrame();
      frame = now;
    }
    inFrame++;
  }

  void endFrame() {
    int stretch = (int) (frame * peaks.length / frames);
    peaks[stretch] = Math.max(peaks[stretch], inFrame);
    if (inFrame > peak) {
      peak = inFrame;
      peakFrame = frame;
    }
    total += inFrame;
    inFrame = 0;
  }

  public int frameRate() {
    return frameRate;
  }

  /** Returns the writes before any time passes, which the other figures leave out. */
  public int setupWrites() {
    return setup;
  }

  public double mean() {
    return (double) total / frames;
  }

  public int peak() {
    return peak;
  }

  /** Returns the sample at which the first of the busiest frames starts. */
  public long peakStart() {
    return peakFrame * frameSamples;
  }

  /** Returns the busiest frame of each of the file's equal stretches. */
  public List<Integer> peaks() {
    List<Integer> stretches = new ArrayList<>();
    for (int writes : peaks) {
      stretches.add(writes);
    }
    return stretches;
  }
}
