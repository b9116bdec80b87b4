/** Traffic assignment: putting trips on the links of a network. */
package org.fourstep.assignment;
