package org.furkit.json.align;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Member;

/** Boils items down to sets of small facts, so that two of them are quickly compared. */
final class Traits {
  /** A sample's audio says more about it than all its settings. */
  private static final int AUDIO_WEIGHT = 16;

  private final Map<List<Object>, Integer> numbers = new HashMap<>();

  /**
   * What is special about one item.
   *
   * @param name its name
   * @param facts its other values, leaving out the defaults and what makes no sound
   */
  record Profile(String name, Fingerprint facts) {}

  <T> Profile of(Composite<T> shape, T item) {
    String name = "";
    Fingerprint.Builder facts = new Fingerprint.Builder();
    if (item instanceof Sample sample) {
      int audio = number("audio", sample.data());
      IntStream.range(0, AUDIO_WEIGHT).forEach(copy -> facts.add(audio, copy));
    }
    for (Member<?> member : shape.written(item)) {
      if (member.key().equals("name")) {
        name = member.value().toString();
      } else if (!SilentSettings.isSilent(item, member)) {
        collect("", member, facts);
      }
    }
    return new Profile(name, facts.build());
  }

  private <V> void collect(String parentPath, Member<V> member, Fingerprint.Builder facts) {
    String path = parentPath + "/" + member.key();
    if (member.value() instanceof Pattern pattern) {
      // Its channel and its number change too easily to count.
      facts.add(number("", pattern));
      MusicPrint.addMelody(pattern, facts);
    } else if (member.value() instanceof Ints steps && parentPath.isEmpty()) {
      for (int i = 0; i < steps.size(); i++) {
        facts.add(number(path + "/" + i, steps.get(i)));
      }
    } else if (member.shape() instanceof Composite<V> composite) {
      for (Member<?> child : composite.written(member.value())) {
        if (!SilentSettings.isSilent(member.value(), child)) {
          collect(path, child, facts);
        }
      }
    } else {
      facts.add(number(path, member.value()));
    }
  }

  private int number(String path, Object value) {
    int next = numbers.size();
    return numbers.computeIfAbsent(List.of(path, value), unseen -> next);
  }
}
