{id: special-tank, name: 'Special tanks, baffles and certificates', task: none, method: none, coverage: described,
  coverage_reason: Made to order; these pages were pictures., line: 'c:12215-12270'}
