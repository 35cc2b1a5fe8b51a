package org.furkit.engine.testing;

/** A register write in a {@link Take}. Its time counts samples from the start of the song. */
public record Write(int time, int register, int value) {}
