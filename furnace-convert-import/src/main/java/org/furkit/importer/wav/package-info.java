/** WAV files. The JDK decodes the sound; the loop and the name are read here. */
@NullMarked
package org.furkit.importer.wav;

import org.jspecify.annotations.NullMarked;
