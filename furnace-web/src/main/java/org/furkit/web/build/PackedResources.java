package org.furkit.web.build;

import java.util.Collection;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM which files of the class path the page reads, since it packs no others. */
public final class PackedResources implements ResourcesPolicy {
  @Override
  public String[] supplyResources(Collection<? extends String> classes) {
    return new String[] {
      "org/furkit/json/report/diff.css",
      "org/furkit/hardware/gbs/gbs.s",
      "org/furkit/hardware/mos6502/instructions.txt",
      "org/furkit/hardware/mos6502/streams.s",
      "org/furkit/hardware/mos6502/zeropage.s",
      "org/furkit/hardware/nsf/nsf.s",
      "org/furkit/hardware/sid/c64.s",
      "org/furkit/hardware/sid/queue.s",
      "org/furkit/hardware/sm83/instructions.txt",
      "org/furkit/hardware/sm83/streams.s",
      "org/furkit/hardware/spc/snes.s",
      "org/furkit/hardware/spc700/instructions.txt",
      "org/furkit/hardware/spc700/streams.s",
    };
  }
}
