/** What the build runs to make the page. None of it is part of the page. */
@NullMarked
package org.furkit.web.build;

import org.jspecify.annotations.NullMarked;
