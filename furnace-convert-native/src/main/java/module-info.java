/** Plays Furnace modules into the music formats of real machines: NSF, GBS, SID, SPC and ZSM. */
module org.furkit.hardware {
  requires transitive org.furkit.core;
  requires org.furkit.engine;

  exports org.furkit.hardware;
}
