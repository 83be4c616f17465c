"""Where a row is: from a layer's geometry, or from the columns of a table, however they spell it."""
