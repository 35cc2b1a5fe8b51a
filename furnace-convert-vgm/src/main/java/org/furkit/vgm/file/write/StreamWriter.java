package org.furkit.vgm.file.write;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.furkit.vgm.file.BankLayout;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Opcode;

/** Spells stream commands. When optimising, it leaves out streams and samples that never play. */
final class StreamWriter {
  private static final int LENGTH_IN_WRITES = 0x01;
  private static final int BLOCK_LOOPED = 0x01;
  private static final int RANGE_LOOPED = 0x80;
  private static final int REVERSED = 0x10;
  private static final int STEP_SIZE = 1;
  private static final int STEP_BASE = 0;

  private final ByteSink out;
  private final List<DacStream> streams;
  private final Banks banks;
  private final EncodingOptions options;
  private final BitSet used = new BitSet();

  /** The commands that play from the {@link Excerpts}, and not from the samples' own blocks. */
  private final IdentityHashMap<Command.Play, StreamRead> excerpted = new IdentityHashMap<>();

  StreamWriter(ByteSink out, List<DacStream> streams, Banks banks, EncodingOptions options) {
    this.out = out;
    this.streams = streams;
    this.banks = banks;
    this.options = options;
  }

  /** Picks the streams and the samples that go into the file. */
  void plan(Events events) {
    if (!options.optimize() && !options.rendersStreams()) {
      for (DacStream stream : streams) {
        used.set(stream.id());
        if (options.bankLayout() == BankLayout.BLOCK_PER_SAMPLE) {
          bankOf(stream).keepAll();
        }
      }
    }
    if (!options.rendersStreams()) {
      StreamRead.findAll(events, streams).forEach(this::keep);
    }
  }

  private void keep(StreamRead read) {
    Command.Play play = read.play();
    PackedBank bank = bankOf(play.stream());
    used.set(play.stream().id());
    if (play.levels().isEmpty() && options.bankLayout() == BankLayout.BLOCK_PER_SAMPLE) {
      bank.keep(play, options.economy() == Economy.SMALLEST ? read.to() : Integer.MAX_VALUE);
    } else {
      excerpted.put(play, read);
      bank.excerpts().keep(copyFor(read), read.from(), read.to());
    }
    for (DacStream stream : streams) {
      if (stream.sharesTargetWith(play.stream())) {
        used.set(stream.id());
      }
    }
  }

  private Excerpts.Copy copyFor(StreamRead read) {
    return options.bankLayout() == BankLayout.COPY_PER_RATE
        ? new Excerpts.Copy(read.play().levels(), read.rate(), read.from())
        : new Excerpts.Copy(read.play().levels(), 0, 0);
  }

  /** Tells the player each stream's register and bank. */
  void writeSetup() {
    for (DacStream stream : streams) {
      if (used.get(stream.id())) {
        ChipPort port = stream.port();
        out.put(Opcode.STREAM_TARGET, stream.id());
        out.put(port.chip().id() | (port.isSecond() ? Opcode.SECOND_CHIP : 0));
        out.put(stream.register() >> 8, stream.register());
        out.put(Opcode.STREAM_BANK, stream.id());
        out.put(stream.bank().type().blockType(), STEP_SIZE, STEP_BASE);
      }
    }
  }

  boolean isUsed(DacStream stream) {
    return used.get(stream.id());
  }

  void write(Command.ToStream command) {
    int id = command.stream().id();
    if (command instanceof Command.SetRate rate) {
      out.put(Opcode.STREAM_RATE, id);
      out.put32(rate.hertz());
    } else if (command instanceof Command.Play play) {
      writePlay(id, play);
    } else {
      out.put(Opcode.STREAM_STOP, id);
    }
  }

  private void writePlay(int id, Command.Play play) {
    PackedBank bank = bankOf(play.stream());
    StreamRead excerpt = excerpted.get(play);
    if (excerpt != null) {
      int offset = bank.excerpts().offsetOf(copyFor(excerpt), excerpt.from());
      writeRange(id, play, offset, excerpt.to() - excerpt.from());
    } else if (play.sample() == Command.Play.PART) {
      writeRange(id, play, bank.offsetOf(play.offset()), play.length());
    } else {
      out.put(Opcode.STREAM_PLAY_BLOCK, id);
      out.put16(bank.blockOf(play.sample()));
      out.put((play.reversed() ? REVERSED : 0) | (play.looped() ? BLOCK_LOOPED : 0));
    }
  }

  private void writeRange(int id, Command.Play play, int offset, int length) {
    out.put(Opcode.STREAM_PLAY_RANGE, id);
    out.put32(offset);
    out.put(
        LENGTH_IN_WRITES | (play.reversed() ? REVERSED : 0) | (play.looped() ? RANGE_LOOPED : 0));
    out.put32(length);
  }

  private PackedBank bankOf(DacStream stream) {
    return banks.of(stream.bank().type());
  }
}
