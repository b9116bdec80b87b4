/** Trip generation: how many trips each household, site or zone makes. */
package org.fourstep.generation;
