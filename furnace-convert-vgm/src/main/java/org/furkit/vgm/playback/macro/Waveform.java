package org.furkit.vgm.playback.macro;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.common.Numbers;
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
  private static final int PING_PONG_BITS = 8;
  private static final int PING_PONG_STEPS = 1 << PING_PONG_BITS;
  private static final int DEFAULT_WIDTH = 32;

  private final List<Wavetable> wavetables;
  private final int[] first = new int[MAX_WIDTH];
  private final int[] second = new int[MAX_WIDTH];
  private final int[] output = new int[MAX_WIDTH];
  private final int[] turned = new int[MAX_WIDTH];

  /** The wavetables that have been fitted so far, since a macro may select one in every tick. */
  private final int[][] fitted;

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
    this.wavetables = wavetables;
    this.width = Math.min(width, MAX_WIDTH);
    this.height = height;
    fitted = new int[Math.max(1, wavetables.size())][];
  }

  /**
   * Fits a wavetable into the first {@code width} places of {@code target}. A number that the song
   * lacks gives its first wavetable, or a rising saw if it has none.
   */
  public static void fit(
      List<Wavetable> wavetables, int number, int[] target, int width, int height) {
    Wavetable table = wavetable(wavetables, number);
    int length = table.values().size();
    for (int i = 0; i < width; i++) {
      target[i] = level(table, i * length / width, height);
    }
  }

  /** A step of a wavetable, scaled to run from 0 to {@code height}. A blank one is all 0. */
  public static int level(Wavetable table, int step, int height) {
    int value = isBlank(table) ? 0 : table.values().get(step) * height / table.max();
    return Numbers.clamp(value, 0, height);
  }

  /** Whether a wavetable has no steps or no height. */
  public static boolean isBlank(Wavetable table) {
    return table.max() == 0 || table.values().isEmpty();
  }

  /** One of the song's wavetables, with the stand-ins that {@link #fit} describes. */
  public static Wavetable wavetable(List<Wavetable> wavetables, int number) {
    if (wavetables.isEmpty()) {
      int[] saw = new int[DEFAULT_WIDTH];
      Arrays.setAll(saw, step -> step);
      return Wavetable.of(DEFAULT_WIDTH - 1, saw);
    }
    return wavetables.get(number >= 0 && number < wavetables.size() ? number : 0);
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
      load(synth.wave2(), second);
    }
  }

  /** Switches to another wavetable, which a running synthesiser takes as its first. */
  public void select(int number) {
    load(number, first);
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

  private void load(int number, int[] target) {
    int slot = number >= 0 && number < fitted.length ? number : 0;
    if (fitted[slot] == null || fitted[slot].length != width) {
      fitted[slot] = new int[width];
      fit(wavetables, slot, fitted[slot], width, height);
    }
    System.arraycopy(fitted[slot], 0, target, 0, width);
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
    WaveSynth.Effect effect = synth.effect();
    int amount = Math.min(height, synth.amount());
    int lap = (from + progress) / width;
    int rotated = (from + progress) % width;
    int changes = 0;
    for (int step = from; step < to; step++) {
      int old = output[step];
      int a = first[step];
      int b = second[step];
      int value =
          switch (effect) {
            case NONE, NONE_DUAL -> old;
            case INVERT -> height - old;
            case ADD -> raise(old, amount);
            case SUBTRACT -> lower(old, amount);
            case AVERAGE -> average(old, output[step + 1 < width ? step + 1 : 0]);
            case PHASE -> first[rotated];
            case CHORUS -> (a + first[rotated]) >> 1;
            case WIPE -> progress % 2 == 1 ? a : b;
            case FADE -> a + (((b - a) * progress) >> FADE_BITS);
            case PING_PONG -> a + (((b - a) * progress) >> PING_PONG_BITS);
            case OVERLAY -> raise(old, b);
            case NEGATIVE_OVERLAY -> lower(old, b);
            case SLIDE -> lap % 2 == 0 ? first[rotated] : second[rotated];
            case MIX -> (a + second[rotated]) >> 1;
            case PHASE_MODULATION -> first[Math.floorMod(step + modulation(b), width)];
          };
      changes |= value ^ old;
      output[step] = value;
      if (++rotated == width) {
        rotated = 0;
        lap++;
      }
    }
    changedBits |= changes;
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

  private int modulation(int modulator) {
    return modulator * (synth.power() - progress) * width / (64 * (height + 1));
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
