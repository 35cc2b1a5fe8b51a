package org.furkit.core.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.UpgradeStep;

/** Collects what the reading of one file converted and what it had to drop. */
public final class ReadLog {
  /** A damaged file can earn a warning for every row; past this many they are only counted. */
  private static final int MAX_WARNINGS = 100;

  private final Map<String, UpgradeStep> steps = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private long unlistedWarnings;

  /** Records a conversion. One that is applied many times is listed once. */
  public void step(String name, String description) {
    if (!steps.containsKey(name)) {
      steps.put(name, new UpgradeStep(name, description));
    }
  }

  /** Records that something was dropped or replaced; the message starts with its place. */
  public void warn(String message) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(message);
    } else {
      unlistedWarnings++;
    }
  }

  /** Returns the conversions, in the order in which they were first applied. */
  public List<UpgradeStep> steps() {
    return List.copyOf(steps.values());
  }

  /** Returns the warnings. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (unlistedWarnings > 0) {
      all.add("and " + unlistedWarnings + " more warnings");
    }
    return List.copyOf(all);
  }
}
