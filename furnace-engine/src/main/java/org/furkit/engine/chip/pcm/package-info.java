/**
 * The chips that only play samples, from a memory of their own. {@link
 * org.furkit.engine.chip.pcm.PcmVoice} is what their channels share.
 */
@NullMarked
package org.furkit.engine.chip.pcm;

import org.jspecify.annotations.NullMarked;
