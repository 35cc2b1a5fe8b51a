/**
 * Reads a whole file: follows its pointers, gives each block to its codec in {@code format} or, if
 * it has an old layout, in {@code legacy}, and has an old file upgraded.
 */
@NullMarked
package org.furkit.core.reader;

import org.jspecify.annotations.NullMarked;
