- kind: lost
  properties: [speed_max_rpm, temperature_table]
  printed: not given
  used: unknown
  line: c:8241-8244
  reason: The page gives no speed limit, temperature factor or hub material.

- kind: derived
  properties: [connection]
  printed: not given
  used: setscrew
  line: c:8236 g:1083-1086
  reason: The text does not say how a plain bore is held and gives it no friction torque, so it counts as an unrated
    connection.
