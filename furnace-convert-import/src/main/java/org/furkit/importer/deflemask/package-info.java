/** DefleMask's modules, instruments and wavetables. */
@NullMarked
package org.furkit.importer.deflemask;

import org.jspecify.annotations.NullMarked;
