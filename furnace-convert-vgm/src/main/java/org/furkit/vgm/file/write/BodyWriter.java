package org.furkit.vgm.file.write;

import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.DataBlock;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/** Writes what lies between the header and the tag: the banks, then the events in order. */
final class BodyWriter {
  private final ByteSink out;
  private final RegisterWriter[] registers;
  private final Events events;
  private final boolean[] dropped;
  private final EncodingOptions options;
  private final Banks banks;
  private final WaitWriter waits;
  private final StreamWriter streams;
  private final MemoryWriter memory;
  private final @Nullable DacBank dac;

  private int time;

  // A wait is held back until the next command, so that it can merge with the waits around dropped
  // events, and with a DAC write before it.
  private int heldWait;
  private boolean heldDacWrite;

  BodyWriter(ByteSink out, VgmLog log, Events events, boolean[] dropped, EncodingOptions options) {
    this.out = out;
    this.registers = new RegisterWriter[log.chips().size()];
    for (ChipPort port : log.chips()) {
      registers[port.number()] = new RegisterWriter(out, port);
    }
    this.events = events;
    this.dropped = dropped;
    this.options = options;
    this.banks = new Banks(log);
    this.waits = new WaitWriter(out, options.plainWaits(), options.mergesTicks());
    this.streams = new StreamWriter(out, log.streams(), banks, options);
    this.memory = new MemoryWriter(out);
    this.dac =
        options.optimize() && !options.plainWaits() ? DacBank.collect(log, events, dropped) : null;
  }

  void write() {
    writeBanks();
    int loop = events.loopPosition();
    if (loop == Events.NO_LOOP) {
      writeEvents(0, events.size());
    } else {
      writeEvents(0, loop);
      out.pointHere(Header.LOOP_OFFSET);
      if (options.padsLoop()) {
        out.put(Opcode.NO_OPERATION);
      }
      int loopStart = time;
      writeEvents(loop, events.size());
      out.patch32(Header.LOOP_SAMPLES, time - loopStart);
    }
    out.patch32(Header.TOTAL_SAMPLES, time);
    out.put(Opcode.END);
  }

  private void writeBanks() {
    if (dac != null) {
      dac.store(out, banks.of(BankType.UNSIGNED_8));
    }
    if (options.copyDpcm()) {
      memory.storeDpcm(events.commands(), banks);
    }
    streams.plan(events);
    banks.write(out);
    streams.writeSetup();
  }

  private void writeEvents(int from, int to) {
    for (int position = from; position < to; position = Events.pageEnd(position)) {
      int end = Math.min(to, Events.pageEnd(position));
      writePage(position, end);
      events.discardPageEndingAt(end);
    }
    release();
  }

  private void writePage(int from, int to) {
    int[] page = events.page(from);
    for (int position = from; position < to; position++) {
      if (dropped[position]) {
        continue;
      }
      int event = page[Events.placeInPage(position)];
      if (Events.isWait(event)) {
        holdWait(Events.samples(event), Events.endsTick(event));
      } else if (!Events.isWrite(event)) {
        writeCommand(events.command(event));
      } else {
        if (heldDacWrite || heldWait > 0) {
          release();
        }
        if (dac != null && dac.feeds(event)) {
          heldDacWrite = true;
        } else {
          // A run could hold writes for the DAC's bank.
          int end = dac == null ? to : position + 1;
          position = registers[Events.port(event)].writeRun(page, position, end, dropped);
        }
      }
    }
  }

  private void holdWait(int samples, boolean endsTick) {
    time += samples;
    heldWait += samples;
    if (!options.optimize() || (endsTick && !options.mergesTicks())) {
      release();
    }
  }

  private void writeCommand(Command command) {
    if (command instanceof Command.ToStream toStream && streams.isUsed(toStream.stream())) {
      release();
      streams.write(toStream);
    } else if (command instanceof Command.Load load) {
      release();
      memory.write(load);
    } else if (command instanceof Command.Hint hint) {
      release();
      out.putBlock(DataBlock.HINT, hint.data());
    }
  }

  private void release() {
    if (heldDacWrite && dac != null) {
      int wait = waits.shareBefore(heldWait, DacBank.MAX_WAIT);
      dac.writeNext(out, wait);
      heldWait -= wait;
      heldDacWrite = false;
    }
    if (heldWait > 0) {
      waits.write(heldWait);
      heldWait = 0;
    }
  }
}
