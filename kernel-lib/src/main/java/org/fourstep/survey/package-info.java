/** Surveys: how many to ask, how to expand and check what they say, and trends in counts. */
package org.fourstep.survey;
