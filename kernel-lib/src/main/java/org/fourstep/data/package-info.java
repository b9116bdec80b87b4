/** Immutable values addressed by label, and the reading of them from text, files and Tablesaw tables. */
package org.fourstep.data;
