/** The four steps joined: from land use to link volumes, and from two such forecasts to a scheme's benefits. */
package org.fourstep.forecast;
