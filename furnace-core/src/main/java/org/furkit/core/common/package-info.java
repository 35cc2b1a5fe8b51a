/** Helpers for numbers and messages that all of furkit's modules use. They are not API. */
@NullMarked
package org.furkit.core.common;

import org.jspecify.annotations.NullMarked;
