package org.furkit.hardware.gbs;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.program.LaneMap;
import org.furkit.hardware.program.Wiring;

/** Sorts a song's writes into the lanes of a GBS file: the mixer's, and then each channel's. */
final class GbsWiring implements Wiring {
  private static final List<String> NAMES = List.of("pulse 1", "pulse 2", "wave", "noise");

  private final LaneMap mixer = new LaneMap(0);
  private final List<ChannelLanes> channels = new ArrayList<>();
  private boolean waveDacOn;

  /** Whether the wave channel has just been stopped and switched on, and awaits its trigger. */
  private boolean waveReady;

  GbsWiring() {
    for (int register : List.of(Apu.POWER, Apu.MASTER_VOLUME, Apu.PANNING)) {
      mixer.value("mixer", register);
    }
    for (int channel = 0; channel < Apu.CHANNELS; channel++) {
      channels.add(new ChannelLanes(channel, NAMES.get(channel)));
    }
  }

  List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(mixer.lanes());
    channels.forEach(channel -> lanes.addAll(channel.lanes()));
    return lanes;
  }

  @Override
  public void begin(Player player) {
    waveDacOn = false;
  }

  @Override
  public void record(Writes writes, int from, int to, Recording recording) {
    for (int i = from; i < to; i++) {
      int register = writes.register(i);
      int value = writes.value(i);
      int channel = Apu.channelOf(register);
      if (channel < Apu.CHANNELS) {
        protectWave(register, value);
        channels.get(channel).add(register, value);
      } else if (register == Apu.MASTER_VOLUME) {
        // Furnace turns the cartridge's pin on, where a real machine picks up noise.
        mixer.write(recording, register, value & ~Apu.CARTRIDGE_INPUTS);
      } else {
        mixer.write(recording, register, value);
      }
    }
    channels.forEach(channel -> channel.endTick(recording));
  }

  @Override
  public void silence(Recording recording) {
    for (ChannelLanes channel : channels) {
      channel.addSilence();
      channel.endTick(recording);
    }
  }

  /**
   * An original Game Boy may spoil its waveform if the channel is triggered while it plays. Furnace
   * stops it before a note, but not when it resets the chip at the loop.
   */
  private void protectWave(int register, int value) {
    if (register == Apu.WAVE_DAC) {
      waveDacOn = (value & Apu.DAC_ON) != 0;
      waveReady = waveDacOn;
    } else if (register == Apu.first(Apu.WAVE) + Apu.CONTROL && (value & Apu.TRIGGER) != 0) {
      if (!waveReady) {
        channels.get(Apu.WAVE).add(Apu.WAVE_DAC, 0);
        channels.get(Apu.WAVE).add(Apu.WAVE_DAC, waveDacOn ? Apu.DAC_ON : 0);
      }
      waveReady = false;
    }
  }
}
