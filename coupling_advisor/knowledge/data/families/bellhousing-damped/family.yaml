{id: bellhousing-damped, name: Bellhousing with damping ring, task: none, method: none, coverage: described, coverage_reason: 'The
    table of lengths is scrambled, and the combination is chosen by the selection program of KTR. The ring itself
    is sized by load.', line: 'c:9585-9708'}
