package org.furkit.hardware.zsm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furkit.hardware.zsm.Command.Device;
import org.furkit.hardware.zsm.Log.Step;

/** Drops the commands that make no difference in any pass through the song. */
final class Optimiser {
  /** A place in a device that keeps a value. Some registers lead to several. */
  private record Slot(Device device, int register, int part) {
    static Slot of(Command command) {
      boolean fm = command.device() == Device.FM;
      int part = 0;
      if (fm && command.register() == FmChannels.KEYS) {
        part = command.value() % FmChannels.COUNT;
      } else if (fm && command.register() == FmChannels.LFO_DEPTH) {
        part = command.value() & FmChannels.VIBRATO;
      }
      return new Slot(command.device(), command.register(), part);
    }
  }

  private Optimiser() {}

  static void optimise(Log log) {
    // The second pass's last writes are heard in the third.
    keepHeard(log.passes(3));
    log.dropUnkept();
    keepChanges(log.passes(2));
    log.dropUnkept();
  }

  /**
   * Keeps all but the writes to a tone that are overwritten before the tone sounds. Walking back
   * from the end, a register is wanted from a tick in which it is heard to the write that sets it.
   */
  private static void keepHeard(List<Step> played) {
    int[] sounding = soundingTones(played);
    boolean[] wanted = new boolean[Psg.REGISTERS];
    for (int at = played.size() - 1; at >= 0; at--) {
      Step step = played.get(at);
      // A player may stop at the end rather than jump, so what the last step leaves counts too.
      if (step.ticks > 0 || at == played.size() - 1) {
        for (int register = 0; register < Psg.REGISTERS; register++) {
          wanted[register] |=
              Psg.isLevel(register) || (sounding[at] >> (register / Psg.PER_CHANNEL) & 1) != 0;
        }
      }
      for (int i = step.commands.size() - 1; i >= 0; i--) {
        Command command = step.commands.get(i);
        if (command.device() != Device.PSG) {
          step.keep(i);
        } else if (wanted[command.register()]) {
          step.keep(i);
          wanted[command.register()] = false;
        }
      }
    }
  }

  /** A bit for each tone that sounds after each step. */
  private static int[] soundingTones(List<Step> played) {
    int[] sounding = new int[played.size()];
    int tones = 0;
    for (int at = 0; at < sounding.length; at++) {
      for (Command command : played.get(at).commands) {
        if (command.device() == Device.PSG && Psg.isLevel(command.register())) {
          int tone = 1 << (command.register() / Psg.PER_CHANNEL);
          tones = command.value() == Psg.SILENT ? tones & ~tone : tones | tone;
        }
      }
      sounding[at] = tones;
    }
    return sounding;
  }

  /** Keeps all but the writes of a value that is there already. Tones start out silent. */
  private static void keepChanges(List<Step> played) {
    Map<Slot, Integer> values = new HashMap<>();
    for (int channel = 0; channel < Psg.CHANNELS; channel++) {
      values.put(new Slot(Device.PSG, Psg.level(channel), 0), Psg.SILENT);
    }
    for (Step step : played) {
      for (int i = 0; i < step.commands.size(); i++) {
        Command command = step.commands.get(i);
        boolean control =
            command.device() == Device.PCM && command.register() == Command.PCM_CONTROL;
        int value = control ? command.value() & Command.PCM_VOLUME_BITS : command.value();
        Integer before = values.put(Slot.of(command), value);
        if (before == null || before != value || command.isEvent()) {
          step.keep(i);
        }
      }
    }
  }
}
