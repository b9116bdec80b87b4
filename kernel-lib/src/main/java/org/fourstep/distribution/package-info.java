/** Trip distribution: who travels to where. */
package org.fourstep.distribution;
