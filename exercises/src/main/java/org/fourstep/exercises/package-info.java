/** The checker, which marks a student's working, and the exercises that use it. */
package org.fourstep.exercises;
