/** Reads, upgrades, downgrades and writes Furnace modules, instruments and wavetables. */
@SuppressWarnings("module") // The modules that share packages of this one are compiled after it.
module org.furkit.core {
  requires static transitive org.jspecify;

  exports org.furkit.core;
  exports org.furkit.core.model;
  exports org.furkit.core.chip to
      org.furkit.engine,
      org.furkit.hardware,
      org.furkit.importer,
      org.furkit.json,
      org.furkit.vgm;
  exports org.furkit.core.reference to
      org.furkit.json;
  exports org.furkit.core.common to
      org.furkit.engine,
      org.furkit.hardware,
      org.furkit.importer,
      org.furkit.json,
      org.furkit.vgm;
  exports org.furkit.core.format to
      org.furkit.importer;
  exports org.furkit.core.sample to
      org.furkit.engine,
      org.furkit.vgm;
}
