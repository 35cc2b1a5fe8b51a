/** What the FM formats have in common: the patch being read, registers, and MIDI banks. */
@NullMarked
package org.furkit.importer.fm;

import org.jspecify.annotations.NullMarked;
