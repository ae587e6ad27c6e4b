{id: engine-pump-flange, name: Pump mounting flange for engines, task: none, method: none, coverage: described,
  coverage_reason: 'Offered from SAE 6 to SAE 1 for pump connections SAE A to E, with no table.', line: 'c:4779-4785'}
