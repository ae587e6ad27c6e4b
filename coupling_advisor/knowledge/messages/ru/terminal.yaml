terminal.missing: Не хватает данных
terminal.candidates: Варианты
terminal.warnings: Предупреждения
terminal.assumptions: Допущения
terminal.calculation: Расчёт
terminal.rejected: Не предложены
terminal.preliminary: предварительно
terminal.rating: '{symbol} {rating} Н·м, требуется {required} Н·м'
terminal.margin: запас {percent} %
terminal.page: '{document}, с. {page}'
