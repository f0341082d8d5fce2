/** Units of measurement: their symbols, dimensions and exact conversions. */
@NonNullByDefault
package dev.taut.model.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
