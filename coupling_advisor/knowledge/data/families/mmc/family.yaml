{id: mmc, name: MMC multi-circuit cooler, task: none, method: none, coverage: described, coverage_reason: Each is
    designed for its engine; there are no ratings., line: 'c:11277-11291'}
