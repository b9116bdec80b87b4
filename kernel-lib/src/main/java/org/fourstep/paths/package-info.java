/** Networks as matrices, and the shortest paths through them. */
package org.fourstep.paths;
