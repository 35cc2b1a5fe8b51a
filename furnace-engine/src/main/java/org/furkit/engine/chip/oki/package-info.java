/** OKI's ADPCM chips, which play samples at one rate and have no pitch. */
@NullMarked
package org.furkit.engine.chip.oki;

import org.jspecify.annotations.NullMarked;
