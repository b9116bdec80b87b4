/** Choosing among schemes, and sizing a service. */
package org.fourstep.evaluation;
