/** Reads DefleMask modules and other programs' instruments, and writes FM patches for them. */
module org.furkit.importer {
  requires transitive org.furkit.core;
  requires java.desktop;

  exports org.furkit.importer;
}
