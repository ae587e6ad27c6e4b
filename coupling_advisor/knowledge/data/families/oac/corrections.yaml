- kind: lost
  properties:
    - specific_cooling_kw_k
    - rated_pressure_loss_bar
  printed: charts
  used: only the point of the worked example
  line: c:11178-11198
  reason: The text has no charts.
- kind: misprint
  size: '700'
  properties:
    - fan_drive
  printed: 230 V/240 V
  used: 230/400 V
  line: c:11158 c:10954
  reason: Every other three-phase fan is 230/400 V.
