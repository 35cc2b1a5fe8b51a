package org.furkit.json.diff;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Wavetable;
import org.furkit.json.Area;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.SilentSettings;
import org.furkit.json.form.InstrumentForm;
import org.furkit.json.form.MacroForm;
import org.furkit.json.form.SampleForm;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.IntsShape;
import org.furkit.json.shape.LinesShape;
import org.furkit.json.shape.Member;
import org.furkit.json.shape.RecordShape;
import org.furkit.json.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Compares any value by its shape: member by member, down to those that cannot be divided. */
final class ValueDiff {
  /** An instrument with another name or type, and more changes than this, is another instrument. */
  private static final int MAX_EDITS = 20;

  private final Findings findings;
  private final int oldFormat;
  private final int newFormat;

  ValueDiff(Findings findings, int oldFormat, int newFormat) {
    this.findings = findings;
    this.oldFormat = oldFormat;
    this.newFormat = newFormat;
  }

  <T> void compare(Place place, Shape<T> shape, T before, T after) {
    if (before instanceof Macro old
        && after instanceof Macro now
        && MacroUnits.differ(oldFormat, newFormat)) {
      Macro was = MacroUnits.inOldUnits(old, oldFormat);
      Macro is = MacroUnits.withoutRounding(MacroUnits.inOldUnits(now, newFormat), was);
      new ValueDiff(findings, FormatVersion.RELEASE, FormatVersion.RELEASE)
          .compare(place, MacroForm.MACRO, was, is);
      return;
    }
    if (!shape.same(before, after)) {
      findings.showing(
          picture(place, before, after), () -> compareDifferent(place, shape, before, after));
    }
  }

  /** Compares the members of a record, apart from those that the caller has {@code handled}. */
  <T> void compareMembers(Place place, Composite<T> shape, T before, T after, Set<String> handled) {
    Map<Object, Member<?>> old = Member.byKey(shape.members(before));
    Map<Object, Member<?>> now = Member.byKey(shape.members(after));
    Map<Object, Member<?>> all = new LinkedHashMap<>(now);
    old.forEach(all::putIfAbsent);
    for (Member<?> member : all.values()) {
      String key = member.key().toString();
      if (!handled.contains(key)) {
        Place at = place.member(shape, member);
        boolean unheard =
            shape instanceof RecordShape && SilentSettings.isSilent(before, after, key, newFormat);
        compareMember(
            unheard ? at.in(Area.EDITOR) : at,
            member,
            old.getOrDefault(member.key(), shape.blank(member)),
            now.getOrDefault(member.key(), shape.blank(member)));
      }
    }
  }

  /** Reports something that only the new revision has. */
  void added(Place place, Object value, String summary) {
    findings.showing(picture(place, null, value), () -> findings.added(place, summary));
  }

  /** Reports something that only the old revision has. */
  void removed(Place place, Object value, String summary) {
    findings.showing(picture(place, value, null), () -> findings.removed(place, summary));
  }

  private <V> void compareMember(
      Place place, Member<V> member, @Nullable Member<?> before, @Nullable Member<?> after) {
    if (before != null && after != null) {
      compare(place, member.shape(), member.valueOf(before), member.valueOf(after));
    } else if (!(member.shape() instanceof Composite)) {
      findings.changed(
          place, before == null ? "none" : before.show(), after == null ? "none" : after.show());
    } else if (after != null) {
      added(place, after.value(), Summaries.of(after));
    } else if (before != null) {
      removed(place, before.value(), Summaries.of(before));
    }
  }

  private <T> void compareDifferent(Place place, Shape<T> shape, T before, T after) {
    if (before instanceof Sample old && after instanceof Sample now && !hasSameSound(old, now)) {
      findings.changed(
          place.detail("replaced,", "audio"), SampleForm.summary(old), SampleForm.summary(now));
      compareMembers(place, SampleForm.SAMPLE, old, now, Set.of("audio", "centerRate"));
    } else if (before instanceof Instrument old
        && after instanceof Instrument now
        && isReplaced(old, now)) {
      findings.changed(place.saying("replaced,"), describe(old), describe(now));
    } else if (shape instanceof Composite<T> composite) {
      compareMembers(place, composite, before, after, Set.of());
    } else if (shape instanceof IntsShape steps) {
      compareSteps(place, steps, (Ints) before, (Ints) after);
    } else if (shape instanceof LinesShape) {
      compareLines(place, LinesShape.split((String) before), LinesShape.split((String) after));
    } else {
      findings.changed(place, shape.show(before), shape.show(after));
    }
  }

  /** Of a long run, shows only the part that differs. */
  private void compareSteps(Place place, IntsShape shape, Ints before, Ints after) {
    int[] old = before.toArray();
    int[] now = after.toArray();
    int start = Arrays.mismatch(old, now);
    int tail = 0;
    while (start + tail < Math.min(old.length, now.length)
        && old[old.length - 1 - tail] == now[now.length - 1 - tail]) {
      tail++;
    }
    if (Math.max(old.length, now.length) <= Summaries.SHORT_RUN
        || start + tail < Summaries.SHORT_RUN / 2) {
      findings.changed(place, shape.show(before), shape.show(after));
    } else {
      findings.changed(
          place.saying("at step " + start),
          shape.show(Ints.of(Arrays.copyOfRange(old, start, old.length - tail))),
          shape.show(Ints.of(Arrays.copyOfRange(now, start, now.length - tail))));
    }
  }

  private void compareLines(Place place, List<String> before, List<String> after) {
    Matching lines = Matching.bySequence(before, after);
    lines.walk(
        (old, now) -> {
          int index = now == Matching.NONE ? old : now;
          Place line = place.detail("line " + (index + 1), Integer.toString(index));
          if (now == Matching.NONE) {
            findings.removed(line, Quoting.quote(before.get(old)));
          } else if (old == Matching.NONE) {
            findings.added(line, Quoting.quote(after.get(now)));
          } else if (!before.get(old).equals(after.get(now))) {
            findings.changed(line, Quoting.quote(before.get(old)), Quoting.quote(after.get(now)));
          }
        });
  }

  private boolean isReplaced(Instrument before, Instrument after) {
    if (before.type() == after.type() && before.name().equals(after.name())) {
      return false;
    }
    Findings edits = new Findings();
    new ValueDiff(edits, oldFormat, newFormat)
        .compareMembers(Place.SONG, InstrumentForm.INSTRUMENT, before, after, Set.of());
    return edits.all().stream().filter(edit -> edit.change().area() != Area.EDITOR).count()
        > MAX_EDITS;
  }

  private static String describe(Instrument instrument) {
    return Quoting.excerpt(instrument.name()) + " of " + InstrumentForm.summary(instrument);
  }

  private static boolean hasSameSound(Sample a, Sample b) {
    return a.depth() == b.depth() && a.frames() == b.frames() && a.data().equals(b.data());
  }

  private @Nullable Picture picture(Place place, @Nullable Object before, @Nullable Object after) {
    if (before instanceof Sample || after instanceof Sample) {
      return new Picture.Samples((Sample) before, (Sample) after);
    }
    Curve old = curve(before, oldFormat);
    Curve now = curve(after, newFormat);
    return Objects.equals(old, now) ? null : new Picture.Curves(place.detail(), old, now);
  }

  private static @Nullable Curve curve(@Nullable Object value, int formatVersion) {
    if (value instanceof Macro macro) {
      return Curve.of(macro, formatVersion);
    }
    return value instanceof Wavetable wavetable ? Curve.of(wavetable) : null;
  }
}
