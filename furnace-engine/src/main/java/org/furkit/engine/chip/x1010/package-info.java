/** Seta's X1-010, whose sixteen channels each play a wavetable or a sample. */
@NullMarked
package org.furkit.engine.chip.x1010;

import org.jspecify.annotations.NullMarked;
