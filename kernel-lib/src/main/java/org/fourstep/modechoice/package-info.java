/** Mode choice: who goes by car, bus or on foot. */
package org.fourstep.modechoice;
