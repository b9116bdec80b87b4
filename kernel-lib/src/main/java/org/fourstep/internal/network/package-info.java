/** The working that the methods on networks share. */
package org.fourstep.internal.network;
