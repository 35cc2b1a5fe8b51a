package org.furkit.web;

import org.furkit.cli.batch.Job;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.Decoder;
import org.furkit.web.Reply.Level;

/** A job whose input is in memory, and whose outputs and messages go into a reply. */
record MemoryJob(NamedBytes input, String outputName, Reply reply) implements Job {
  @Override
  public String label() {
    return input.name();
  }

  @Override
  public String inputName() {
    return input.nameWithoutFolder();
  }

  @Override
  public String outputLabel(String name) {
    return name;
  }

  @Override
  public Decoder decoder() {
    return Decoder.DEFAULT;
  }

  @Override
  public byte[] bytes() {
    return input.bytes();
  }

  @Override
  public void write(String name, Content content) {
    reply.add(NamedBytes.of(name, content));
  }

  @Override
  public void print(String text) {
    reply.print(text);
  }

  @Override
  public void note(String text) {
    reply.tell(Level.NOTE, label() + ": " + text);
  }

  @Override
  public void warn(String text) {
    reply.tell(Level.WARNING, label() + ": warning: " + text);
  }

  @Override
  public void fault(String text) {
    reply.tell(Level.ERROR, label() + ": " + text);
  }
}
