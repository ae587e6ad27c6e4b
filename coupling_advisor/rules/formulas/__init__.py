"""Pure engineering formulas, one module a topic."""
