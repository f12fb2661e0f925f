/** Compares documents, checks their forms, and puts the verdict in words. */
@NullMarked
package org.revlens.ide.comparison;

import org.jspecify.annotations.NullMarked;
