/** Problems written as YAML files. */
package org.fourstep.problem;
