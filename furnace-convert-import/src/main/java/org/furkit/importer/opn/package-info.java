/** The patches of Yamaha's four-operator chips, the OPN family and the OPM. */
@NullMarked
package org.furkit.importer.opn;

import org.jspecify.annotations.NullMarked;
