/** Networks as primitive arrays, and the algorithms on them that show no working. */
package org.fourstep.internal.graph;
