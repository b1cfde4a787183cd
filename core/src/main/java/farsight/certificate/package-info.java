/** Compact evidence for what the results on stable sets decide. */
@NullMarked
package farsight.certificate;

import org.jspecify.annotations.NullMarked;
