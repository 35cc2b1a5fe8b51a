package org.furkit.hardware.zsm;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.ChipType;
import org.furkit.engine.ChannelState;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.Player;
import org.furkit.engine.SampleFeed;
import org.furkit.engine.Writes;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.zsm.Command.Device;
import org.jspecify.annotations.Nullable;

/** Plays a song on a VERA and a YM2151, or on one of them, into a log and a table of samples. */
final class Recorder {
  private static final int VERA_PCM_CONTROL = 0x40;
  private static final int VERA_PCM_RATE = 0x41;
  private static final double USUAL_TUNING = 440;
  private static final int TUNING_STEPS_PER_OCTAVE = 12 * 256;
  private static final int NONE = -1;

  final Log log = new Log();
  final FmChannels fm = new FmChannels(log);
  final SampleTable samples;

  private final Export export;
  private final Player player;
  private final @Nullable Repeat repeat;
  private boolean tuningStated;
  private int pcmControl = NONE;

  /** Records the song. */
  Recorder(Export export) {
    this.export = export;
    player = newPlayer();
    boolean mendsRepeats =
        hasFm()
            && player.loopTick().isPresent()
            && export.options().loop()
            && !export.options().asFurnace();
    repeat = mendsRepeats ? new Repeat(newPlayer(), this::isFm) : null;
    samples = new SampleTable(player.song().samples());
    LoopPoint loopPoint = new LoopPoint(player, export.options());
    setUp();
    while (true) {
      if (loopPoint.isNext()) {
        log.startLoop();
        pcmControl = NONE;
      }
      if (!player.next() || player.startsPass()) {
        break;
      }
      recordTick();
    }
    if (log.loop().stream().anyMatch(step -> step.ticks > 0)) {
      prepareRepeat();
    } else {
      end();
    }
  }

  private Player newPlayer() {
    PlayOptions options =
        export
            .playOptions(export.subsongs().get(0))
            .timerRate(export.options().rate())
            .asFurnaceExports(export.options().asFurnace())
            .build();
    return Player.of(export.song(), options, export::warn);
  }

  /** A player resets the chips before a song, so the drivers' own first writes are left out. */
  private void setUp() {
    if (hasFm()) {
      stateTuning();
      fm.setUp();
    }
  }

  private void recordTick() {
    Writes writes = player.writes();
    if (repeat != null) {
      repeat.follow(writes);
      if (!log.loop().isEmpty()) {
        repeat.addTick(fm);
      }
    }
    for (int i = writes.setupCount(); i < writes.size(); i++) {
      stateTuning();
      if (isFm(writes.chip(i))) {
        fm.write(writes.register(i), writes.value(i));
      } else {
        recordVera(writes.register(i), writes.value(i));
      }
    }
    for (SampleFeed feed : player.feeds()) {
      if (feed.started()) {
        recordSample(feed);
      }
    }
    log.pause(player.timerSteps());
  }

  /**
   * Adds what the first tick of the repeat changes, so that the jump finds the chips as the song
   * would leave them. Notes, samples and cues are left to the loop's own first tick.
   */
  private void prepareRepeat() {
    Writes writes = player.writes();
    for (int i = 0; i < writes.size(); i++) {
      if (!isFm(writes.chip(i))) {
        recordTone(writes.register(i), writes.value(i));
      } else if (!FmChannels.strikes(writes.register(i), writes.value(i))) {
        fm.write(writes.register(i), writes.value(i));
      }
    }
  }

  /** Ends a song that does not loop, so that no note hangs. */
  private void end() {
    if (!log.loop().isEmpty()) {
      export.warn("the file does not loop: the song's loop is shorter than one of its ticks");
      log.dropLoop();
    }
    fm.release();
    for (int channel = 0; channel < Psg.CHANNELS; channel++) {
      recordTone(Psg.level(channel), Psg.SILENT);
    }
    if (!samples.isEmpty()) {
      recordVera(VERA_PCM_CONTROL, Command.PCM_FLUSH);
    }
  }

  private void recordVera(int register, int value) {
    switch (register) {
      case Writes.SYNC -> log.add(Device.SYNC, Command.SYNC_CUE, value);
      case VERA_PCM_RATE -> log.add(Device.PCM, Command.PCM_RATE, value);
      case VERA_PCM_CONTROL -> {
        // A player takes the format from the sample's entry, and empties the queue to start it.
        int control = value & (Command.PCM_FLUSH | Command.PCM_VOLUME_BITS);
        if (control != pcmControl) {
          log.add(Device.PCM, Command.PCM_CONTROL, control);
          pcmControl = control;
        }
      }
      default -> recordTone(register, value);
    }
  }

  private void recordTone(int register, int value) {
    if (register < Psg.REGISTERS) {
      log.add(Device.PSG, register, Psg.normalise(register, value));
    }
  }

  private void recordSample(SampleFeed feed) {
    ChannelState channel = player.channel(feed.channel());
    samples
        .numberOf(feed.sample(), feed.offset(), channel.panLeft() > 0, channel.panRight() > 0)
        .ifPresent(number -> log.add(Device.PCM, Command.PCM_PLAY, number));
  }

  /** Tells visualisers, with the first writes, how many 256ths of a semitone the tuning is off. */
  private void stateTuning() {
    if (!tuningStated) {
      tuningStated = true;
      double octaves = StrictMath.log(player.song().tuning() / USUAL_TUNING) / StrictMath.log(2);
      log.add(
          Device.SYNC,
          Command.SYNC_TUNING,
          Numbers.round(TUNING_STEPS_PER_OCTAVE * octaves) & 0xFF);
    }
  }

  private boolean hasFm() {
    return export.chips().stream().anyMatch(this::isFm);
  }

  private boolean isFm(int chip) {
    return export.song().chips().get(chip).type() == ChipType.YM2151;
  }
}
