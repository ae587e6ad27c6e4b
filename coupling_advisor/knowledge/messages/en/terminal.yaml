terminal.missing: Still needed
terminal.candidates: Candidates
terminal.warnings: Warnings
terminal.assumptions: Assumed
terminal.calculation: Calculation
terminal.rejected: Not offered
terminal.preliminary: preliminary
terminal.rating: '{symbol} {rating} Nm, {required} Nm required'
terminal.margin: margin {percent} %
terminal.page: '{document}, p. {page}'
