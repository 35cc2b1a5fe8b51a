package org.furkit.engine.chip.vera;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** VERA: sixteen tones of four waveforms, and a PCM channel. */
public final class Vera extends ChipDriver {
  private static final double FREQUENCY_FACTOR = 1 << 21;

  private final ChipContext context;
  private final Bus bus;
  private final Psg psg;
  private final PitchScale scale;
  private final SampleStream stream;

  public Vera(ChipContext context) {
    this.context = context;
    bus = context.connect();
    psg = new Psg(bus);
    scale = VeraVoice.scale(context, bus, FREQUENCY_FACTOR);
    stream = bus.openStream(new DacPort(Psg.CHANNELS, PcmVoice.QUEUE, DacFormat.SIGNED_8));
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    psg.reset();
    List<ChipVoice> voices =
        new ArrayList<>(
            voices(Psg.CHANNELS, channel -> new ToneVoice(context, bus, scale, psg, channel)));
    voices.add(new PcmVoice(context, bus, stream));
    return voices;
  }

  /** The tones go on as the seek has left them. */
  @Override
  protected void refresh() {
    psg.refresh();
  }
}
