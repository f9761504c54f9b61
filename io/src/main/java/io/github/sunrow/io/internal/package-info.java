/** Turns bytes into lines, cells and numbers for every reader. Not exported. */
@NullMarked
package io.github.sunrow.io.internal;

import org.jspecify.annotations.NullMarked;
