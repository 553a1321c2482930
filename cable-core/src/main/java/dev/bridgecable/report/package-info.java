/** Results as tables, key figures and named values, which every writer reads. */
package dev.bridgecable.report;
