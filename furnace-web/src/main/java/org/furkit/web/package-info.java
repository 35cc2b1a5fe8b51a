/**
 * The Java side of the web page, which TeaVM compiles to WebAssembly.
 *
 * <p>A button runs the command line's own {@link org.furkit.cli.command.Conversion} on a file in
 * memory, so the page gives the same bytes, names and messages. {@link org.furkit.web.Bridge} is
 * what JavaScript calls. The page itself is in {@code src/main/page}.
 */
@NullMarked
package org.furkit.web;

import org.jspecify.annotations.NullMarked;
