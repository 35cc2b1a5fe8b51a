package org.furkit.json.report;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceAssets;
import org.furkit.core.common.Words;
import org.furkit.core.model.Sample;
import org.furkit.json.diff.Curve;
import org.furkit.json.diff.Picture;
import org.jspecify.annotations.Nullable;

/** Draws macros, wavetables and samples as SVG: the old one beside the new, on one scale. */
final class Graphs {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 80;

  /** Keeps a short macro from being stretched into a few huge bars. */
  private static final int MIN_STEPS = 8;

  private final int steps;
  private final double low;
  private final double high;

  private Graphs(int steps, double low, double high) {
    this.steps = steps;
    this.low = low;
    this.high = high;
  }

  static String of(Picture.Curves curves) {
    List<Curve> both = Stream.of(curves.before(), curves.after()).filter(Objects::nonNull).toList();
    IntSummaryStatistics range =
        both.stream()
            .flatMapToInt(
                curve ->
                    IntStream.concat(
                        IntStream.of(0, curve.top()), IntStream.of(curve.values().toArray())))
            .summaryStatistics();
    int steps = both.stream().mapToInt(curve -> curve.values().size()).reduce(MIN_STEPS, Math::max);
    Graphs graphs =
        new Graphs(steps, range.getMin(), Math.max(range.getMin() + 1.0, range.getMax()));
    return graphs.bars("before", curves.before()) + graphs.bars("after", curves.after());
  }

  static String of(Picture.Samples samples) {
    int frames =
        Stream.of(samples.before(), samples.after())
            .filter(Objects::nonNull)
            .mapToInt(Sample::frames)
            .reduce(1, Math::max);
    Graphs graphs = new Graphs(frames, Short.MIN_VALUE, Short.MAX_VALUE);
    return graphs.waveform("before", samples.before()) + graphs.waveform("after", samples.after());
  }

  private String bars(String side, @Nullable Curve curve) {
    if (curve == null) {
      return "";
    }
    int size = curve.values().size();
    StringBuilder path = new StringBuilder("M0 " + y(0));
    for (int step = 0; step < size; step++) {
      path.append('V').append(y(curve.values().get(step))).append('H').append(x(step + 1));
    }
    path.append('V').append(y(0));
    String marks = mark("loop", curve.loop(), size) + mark("release", curve.release(), size);
    return svg(
        side,
        path,
        marks,
        Words.count(size, "step") + ", scale " + (long) low + " to " + (long) high);
  }

  /** For each pixel, a line from the lowest frame under it to the highest. */
  private String waveform(String side, @Nullable Sample sample) {
    if (sample == null) {
      return "";
    }
    short[] frames = FurnaceAssets.decode(sample);
    int length = Math.min(frames.length, sample.frames());
    StringBuilder path = new StringBuilder();
    for (int from = 0, each = (steps + WIDTH - 1) / WIDTH; from < length; from += each) {
      IntSummaryStatistics range =
          IntStream.range(Math.max(0, from - 1), Math.min(length, from + each))
              .map(i -> frames[i])
              .summaryStatistics();
      path.append('M')
          .append(x(from))
          .append(' ')
          .append(y(range.getMax()))
          .append('V')
          .append(y(range.getMin()));
      path.append('H').append(x(from + each));
    }
    String marks =
        sample.loops()
            ? mark("loop", sample.loop().start(), length) + mark("end", sample.loop().end(), length)
            : "";
    return svg(
        side,
        path,
        marks,
        Words.count(sample.frames(), "frame") + " at " + sample.centerRate() + " Hz");
  }

  private String mark(String name, int step, int size) {
    return step >= size
        ? ""
        : "<path class=\"mark\" d=\"M"
            + x(step)
            + " 0V"
            + HEIGHT
            + "\"/><text x=\""
            + (x(step) + 3)
            + "\" y=\""
            + (name.equals("loop") ? 9 : 20)
            + "\">"
            + name
            + "</text>";
  }

  private static String svg(String side, CharSequence path, String marks, String caption) {
    return "<div class=\""
        + side
        + "\"><svg role=\"img\" aria-label=\""
        + side
        + "\" viewBox=\"-2 -2 "
        + (WIDTH + 4)
        + " "
        + (HEIGHT + 4)
        + "\"><path d=\""
        + path
        + "\"/>"
        + marks
        + "</svg><small>"
        + side
        + ": "
        + caption
        + "</small></div>";
  }

  private long x(int step) {
    return Math.round((double) step * WIDTH / steps);
  }

  private long y(int value) {
    return Math.round((high - value) * HEIGHT / (high - low));
  }
}
