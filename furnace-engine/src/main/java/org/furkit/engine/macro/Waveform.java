package org.furkit.engine.macro;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.WaveSynth;
import org.furkit.core.model.Wavetable;

/**
 * The waveform that a wavetable voice plays: one of the song's wavetables, fitted to the chip's
 * size, and changed step by step if the instrument has the wavetable synthesiser on.
 */
public final class Waveform {
  private static final int MAX_WIDTH = Wavetable.MAX_LENGTH;
  private static final int FADE_BITS = 9;
  private static final int FADE_STEPS = 1 << FADE_BITS;
  private static final int PING_PONG_STEPS = 256;

  private final Wavetables wavetables;
  private final int[] first = new int[MAX_WIDTH];
  private final int[] second = new int[MAX_WIDTH];
  private final int[] output = new int[MAX_WIDTH];
  private final int[] turned = new int[MAX_WIDTH];

  private final int height;
  private int width;
  private WaveSynth synth = WaveSynth.DEFAULT;
  private int position;
  private int progress;
  private boolean returning;
  private int wait;
  private int changedBits;
  private boolean reloaded;
  private boolean switched;

  /** A flat waveform of {@code width} steps, whose values run from 0 to {@code height}. */
  public Waveform(List<Wavetable> wavetables, int width, int height) {
    this.wavetables = new Wavetables(wavetables, height);
    this.width = Math.min(width, MAX_WIDTH);
    this.height = height;
  }

  /** Changes the number of steps, for the wavetables that are selected from now on. */
  public void setWidth(int steps) {
    width = Math.min(steps, MAX_WIDTH);
    position %= width;
  }

  /** Sets every step, for a chip whose silence is not 0. */
  public void fill(int value) {
    Arrays.fill(first, value);
    Arrays.fill(second, value);
    Arrays.fill(output, value);
  }

  /** The value of a step. */
  public int get(int step) {
    return output[step];
  }

  /** All steps, starting from one and going round. The array holds them until the next call. */
  public int[] from(int step) {
    System.arraycopy(output, step, turned, 0, width - step);
    System.arraycopy(output, 0, turned, width - step, step);
    return turned;
  }

  /**
   * Takes the synthesiser settings of a new note. A global one restarts for a new instrument only.
   */
  public void startNote(WaveSynth settings, boolean newInstrument) {
    switched |= settings.enabled() != synth.enabled();
    synth = settings;
    if (synth.enabled() && (newInstrument || !synth.global())) {
      position = 0;
      progress = 0;
      returning = false;
      wait = 0;
      select(synth.wave1());
      System.arraycopy(first, 0, output, 0, width);
      wavetables.fit(synth.wave2(), second, width);
    }
  }

  /** Switches to another wavetable, which a running synthesiser takes as its first. */
  public void select(int number) {
    wavetables.fit(number, first, width);
    if (!synth.enabled() || !rereadsWavetables()) {
      System.arraycopy(first, 0, output, 0, width);
    }
    reloaded = true;
  }

  /** Whether a wave macro must select its wavetable again, though the number is the same. */
  public boolean takeStale() {
    boolean stale = switched || reloaded;
    switched = false;
    return stale;
  }

  /** Runs one tick, and returns whether the chip must be sent the waveform. */
  public boolean advance() {
    return (reloaded || synth.enabled()) && run();
  }

  private boolean run() {
    changedBits = reloaded ? 1 : 0;
    reloaded = false;
    if (synth.enabled() && --wait <= 0) {
      wait = synth.rateDivider();
      for (int left = hasEffect() ? synth.speed() + 1 : 0; left > 0; ) {
        int end = Math.min(width, position + left);
        left -= end - position;
        // Steps that this tick will shape again matter only in that they may be a change.
        if (left < width || changedBits == 0 || buildsOnItself()) {
          shape(position, end);
        }
        position = end;
        if (end == width) {
          position = 0;
          finishPass();
        }
      }
    }
    return changedBits != 0;
  }

  private boolean hasEffect() {
    return synth.effect() != WaveSynth.Effect.NONE && synth.effect() != WaveSynth.Effect.NONE_DUAL;
  }

  private boolean buildsOnItself() {
    return !rereadsWavetables()
        || synth.effect() == WaveSynth.Effect.OVERLAY
        || synth.effect() == WaveSynth.Effect.NEGATIVE_OVERLAY;
  }

  private boolean rereadsWavetables() {
    return switch (synth.effect()) {
      case NONE, INVERT, ADD, SUBTRACT, AVERAGE -> false;
      default -> true;
    };
  }

  /** Gives some steps their new values. */
  private void shape(int from, int to) {
    switch (synth.effect()) {
      case WIPE -> blend(from, to, progress % 2 == 1 ? 0 : FADE_STEPS);
      case FADE -> blend(from, to, progress);
      case PING_PONG -> blend(from, to, progress * (FADE_STEPS / PING_PONG_STEPS));
      case PHASE -> rotate(from, to, first, first, false);
      case SLIDE -> rotate(from, to, first, second, false);
      case CHORUS -> rotate(from, to, first, first, true);
      case MIX -> rotate(from, to, second, second, true);
      case PHASE_MODULATION -> modulate(from, to);
      default -> {
        for (int step = from; step < to; step++) {
          put(step, evolve(step, output[step]));
        }
      }
    }
  }

  /**
   * Takes {@code share} of the {@link #FADE_STEPS} from the second wave, and the rest from the
   * first.
   */
  private void blend(int from, int to, int share) {
    for (int step = from; step < to; step++) {
      put(step, first[step] + (((second[step] - first[step]) * share) >> FADE_BITS));
    }
  }

  /**
   * Reads two waves that follow each other in a ring, from the step that the progress has reached.
   */
  private void rotate(int from, int to, int[] one, int[] other, boolean mixedWithFirst) {
    int place = (from + progress) % (2 * width);
    for (int step = from; step < to; step++) {
      int value = place < width ? one[place] : other[place - width];
      put(step, mixedWithFirst ? (first[step] + value) >> 1 : value);
      place = place + 1 < 2 * width ? place + 1 : 0;
    }
  }

  private void modulate(int from, int to) {
    int depth = (synth.power() - progress) * width;
    for (int step = from; step < to; step++) {
      int place = step + second[step] * depth / (64 * (height + 1));
      put(step, first[place >= 0 && place < width ? place : Math.floorMod(place, width)]);
    }
  }

  /** The new value of a step, for the effects that build on the old one. */
  private int evolve(int step, int old) {
    return switch (synth.effect()) {
      case INVERT -> height - old;
      case ADD -> raise(old, Math.min(height, synth.amount()));
      case SUBTRACT -> lower(old, Math.min(height, synth.amount()));
      case AVERAGE -> average(old, output[(step + 1) % width]);
      case OVERLAY -> raise(old, second[step]);
      case NEGATIVE_OVERLAY -> lower(old, second[step]);
      default -> old;
    };
  }

  private void put(int step, int value) {
    changedBits |= value ^ output[step];
    output[step] = value;
  }

  private void finishPass() {
    int amount = synth.amount();
    progress =
        switch (synth.effect()) {
          case PHASE -> progress + 1 < width ? progress + 1 : 0;
          case CHORUS, MIX -> (progress + amount) % width;
          case WIPE -> progress == 0 ? 1 : 0;
          case FADE -> Math.min(progress + 1 + amount, FADE_STEPS);
          case PING_PONG -> bounce(1 + amount);
          case SLIDE -> progress + 1 < 2 * width ? progress + 1 : 0;
          case PHASE_MODULATION -> Math.min(progress + amount, synth.power());
          default -> progress;
        };
  }

  private int raise(int value, int amount) {
    return value + amount >= height ? value + amount - height : value + amount;
  }

  private int lower(int value, int amount) {
    return value < amount ? value - amount + height : value - amount;
  }

  private int average(int value, int next) {
    return Math.min(height, (128 + value * (256 - synth.amount()) + next * synth.amount()) >> 8);
  }

  private int bounce(int distance) {
    int next =
        returning
            ? Math.max(0, progress - distance)
            : Math.min(PING_PONG_STEPS, progress + distance);
    returning = returning ? next > 0 : next == PING_PONG_STEPS;
    return next;
  }
}
