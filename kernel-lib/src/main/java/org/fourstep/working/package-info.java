/** What every method shares: a problem, its solution, and the steps of the working. */
package org.fourstep.working;
