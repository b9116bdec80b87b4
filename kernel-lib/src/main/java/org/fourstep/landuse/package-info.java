/** Where people live and work. */
package org.fourstep.landuse;
