/**
 * The parts of an instrument that move while a note sounds: its macros and the wavetable
 * synthesiser. They yield plain numbers, to which each chip gives a meaning.
 */
@NullMarked
package org.furkit.engine.macro;

import org.jspecify.annotations.NullMarked;
