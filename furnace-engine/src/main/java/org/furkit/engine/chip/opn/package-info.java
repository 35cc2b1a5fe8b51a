/**
 * The OPN family: YM2203, YM2608, YM2610, YM2610B and YM2612.
 *
 * <p>Each chip is put together from parts. All have an {@code FmSection}, whose third channel can
 * be split into its operators and struck by a timer (CSM). The YM2612 adds a {@code Dac}; the
 * others add the AY's tone generator as their SSG, and most of them {@code AdpcmA} and ADPCM-B.
 * Since a song's channel can stand for more than one voice, and some effects are the whole chip's,
 * the sequencer reaches each voice through a {@code Route}.
 */
@NullMarked
package org.furkit.engine.chip.opn;

import org.jspecify.annotations.NullMarked;
