/** Plays Furnace modules into VGM files, and reports on VGM files. */
module org.furkit.vgm {
  requires transitive org.furkit.core;
  requires org.furkit.engine;

  exports org.furkit.vgm;
}
