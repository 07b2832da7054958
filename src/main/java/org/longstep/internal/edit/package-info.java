/**
 * Edits of a model in place. Rows and columns live in <i>slots</i> of a program that has some to spare, so that adding
 * or removing one changes no array's length and no other's number. A slot without a row or column is <i>vacant</i>: its
 * column is fixed at zero, or its row has no bounds. It has no effect, so any verdict on the program holds for the
 * model.
 */
@NullMarked
package org.longstep.internal.edit;

import org.jspecify.annotations.NullMarked;
