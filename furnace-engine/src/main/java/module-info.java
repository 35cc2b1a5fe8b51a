/** Plays Furnace modules tick by tick: notes, register writes and sample memory. */
@SuppressWarnings("module") // The module that shares packages of this one is compiled after it.
module org.furkit.engine {
  requires transitive org.furkit.core;

  exports org.furkit.engine;
  exports org.furkit.engine.bus to
      org.furkit.vgm;
  exports org.furkit.engine.chip to
      org.furkit.vgm;
  exports org.furkit.engine.pitch to
      org.furkit.vgm;
  exports org.furkit.engine.sequencer to
      org.furkit.vgm;
  exports org.furkit.engine.state to
      org.furkit.vgm;
  exports org.furkit.engine.voice to
      org.furkit.vgm;
}
