/**
 * The parts of the JDK that furkit or its libraries use and TeaVM lacks, each only as far as it is
 * used. A worker has one thread. TeaVM fails the build, and names the member, when more is needed.
 */
@NullMarked
package org.furkit.web.jdk;

import org.jspecify.annotations.NullMarked;
