/**
 * What the chips that play samples share.
 *
 * <p>A voice has a {@link org.furkit.engine.chip.sample.SampleChoice}, which knows what its notes
 * play. A chip that reads samples by itself lays them out in a {@link
 * org.furkit.engine.chip.sample.SampleRom}. One that software must feed gets them from a stream, or
 * frame by frame from a {@link org.furkit.engine.chip.sample.Playhead}.
 */
@NullMarked
package org.furkit.engine.chip.sample;

import org.jspecify.annotations.NullMarked;
