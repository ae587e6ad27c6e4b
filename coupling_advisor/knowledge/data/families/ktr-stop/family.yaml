id: ktr-stop
name: KTR-STOP
task: none
method: none
coverage: described
coverage_reason: The catalogue only advertises these hydraulic brakes; their data are in a separate brochure.
line: c:424-458
sizes: []
designs: {}
series: []
