/** Runs the engine on the chips that VGM holds, and records a log. */
@NullMarked
package org.furkit.vgm.export;

import org.jspecify.annotations.NullMarked;
